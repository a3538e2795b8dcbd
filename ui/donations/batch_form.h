// The form for a tray of cash and cheques. It is worked from the keyboard: Enter adds a gift, and returns for the next.
#pragma once

#include "models/donations/fund.h"
#include "services/donations/batch_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class BatchForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::BatchForm)

public:
    BatchForm(DeskPage& page, const QList<Fund>& funds);

    void done(int result) override; ///< It asks before it throws gifts away.

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Line {
        qsizetype number;
        BatchLine gift;
    };

    QWidget* makeEntryRow(const Desk& desk);
    [[nodiscard]] TableSpec<Line> tableSpec() const;
    void addLine();
    void takeBack(const Line& line);
    void remove(const Line& line);
    void linesChanged();
    void sayWhatIsLeft();
    [[nodiscard]] BatchRequest request() const;

    QList<BatchLine> m_lines;
    Person m_knownDonor; ///< The last that was chosen from the book.
    QLineEdit* m_donor = new QLineEdit;
    QLineEdit* m_amount = new QLineEdit;
    QComboBox* m_fund;
    QLineEdit* m_cheque = new QLineEdit;
    Label* m_problem = new Label({}, TextRole::Caption);
    PagedTable<Line>* m_table;
};

} // namespace diwan
