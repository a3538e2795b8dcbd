// The Self-check tab: each rule of concurrency, and whether the live objects keep it.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/signed_label.h"

namespace diwan {

struct SelfCheckReport;

class SelfCheckPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::SelfCheckPanel)

public:
    explicit SelfCheckPanel(DeskPage& page);

protected:
    void showEvent(QShowEvent* event) override;

private:
    struct Row {
        IconView* sign;
        Label* title;
        Label* evidence;
    };

    void check();
    void display(const SelfCheckReport& report);

    DeskPage& m_page;
    SignedLabel* m_verdict = new SignedLabel("selfCheckVerdict");
    QPushButton* m_again;
    QList<Row> m_rows;
    Latest m_checking;
};

} // namespace diwan
