// The form for a manual entry. It offers no control account, and says how far the lines are from balancing.
#pragma once

#include "services/bookkeeping/manual_entry.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class EntryForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::EntryForm)

public:
    EntryForm(DeskPage& page, Chart chart, Currency currency);

private:
    struct LineControls {
        QComboBox* account;
        QComboBox* fund;
        QLineEdit* debit;
        QLineEdit* credit;
        Label* problem;

        [[nodiscard]] ManualLine typed() const;
        [[nodiscard]] bool isBlank() const;
    };

    void addLine();
    void linesChanged();
    void sayWhatWillHappen();
    /// Each line's violations go under it.
    void showRefusal(const Error& error);
    [[nodiscard]] QList<LineControls> linesInUse() const;
    [[nodiscard]] ManualEntryRequest request() const;

    Chart m_chart;
    QGridLayout* m_grid;
    QList<LineControls> m_lines;
    QWidget* m_lastInOrder = nullptr;
    QPushButton* m_add;
};

} // namespace diwan
