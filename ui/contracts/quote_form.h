// A quote, whose schedule, chart and effective rate follow the typing. It stores nothing.
#pragma once

#include "models/contracts/terms.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class BarChart;
class StatTile;

class QuoteForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::QuoteForm)

public:
    /// `onAccepted` is given terms that are valid, to make a contract of.
    QuoteForm(const Desk& desk, const std::function<void(const TermsRequest&)>& onAccepted, QWidget* parent);

private:
    [[nodiscard]] TableSpec<Instalment> scheduleSpec() const;
    [[nodiscard]] Money inItsCurrency(qint64 minorUnits) const;
    QWidget* makePreview();
    void showQuote();

    const Desk& m_desk;
    std::optional<Terms> m_terms;
    StatTile* m_instalment;
    StatTile* m_rate;
    BarChart* m_chart;
    PagedTable<Instalment>* m_schedule;
};

} // namespace diwan
