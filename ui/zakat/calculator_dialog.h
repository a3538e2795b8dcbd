// The calculator for one payer. It works the zakat out as the operator types, under each of the book's policies.
#pragma once

#include "services/zakat/policy_records.h"
#include "services/zakat/zakat_papers.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"
#include "ui/widgets/sheet_dialog.h"

class QLineEdit;

namespace diwan {

class StatTile;
class StepsView;
class WorksheetPanel;

class CalculatorDialog final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::CalculatorDialog)

public:
    /// Under one policy: a result, or why there is none.
    struct Outcome {
        NamedPolicy policy;
        std::optional<Calculation> calculation;
        std::optional<Error> error;
    };

    CalculatorDialog(DeskPage& page, Currency currency, PolicyShelf shelf);

private:
    [[nodiscard]] TableSpec<Outcome> comparisonSpec() const;
    [[nodiscard]] const Outcome* chosen() const;
    void readPrices();
    void calculate();
    void showChosen();
    void save();
    void takePayment(const QString& fund);

    DeskPage& m_page;
    PolicyShelf m_shelf;
    QList<Outcome> m_outcomes;
    QLineEdit* m_payer;
    QComboBox* m_currency;
    QComboBox* m_policy;
    WorksheetPanel* m_sheet;
    StatTile* m_due;
    StepsView* m_steps;
    PagedTable<Outcome>* m_comparison;
    QPushButton* m_save = nullptr;
    QPushButton* m_takeFitr = nullptr;
    QPushButton* m_takeZakat = nullptr;
    Latest m_readingPrices;
    Latest m_calculating;
};

} // namespace diwan
