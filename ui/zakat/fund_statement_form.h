// The zakat fund's sources and uses, which follow the period as it is typed.
#pragma once

#include "services/zakat/payout_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class StepsView;

class FundStatementForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::FundStatementForm)

public:
    FundStatementForm(DeskPage& page, Currency currency);

private:
    void read();
    [[nodiscard]] FundPeriodRequest request() const;

    DeskPage& m_page;
    StepsView* m_lines;
    std::optional<SourcesAndUses> m_statement;
    QStringList m_asked;
    Latest m_reading;
};

} // namespace diwan
