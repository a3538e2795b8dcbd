// The forms that set up a fund, and that move its money.
#pragma once

#include "services/funds/fund_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class FundForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::FundForm)

public:
    static QString kindInWords(FundKind kind);

    /// For a new fund, if it has no code.
    FundForm(const Desk& desk, const Fund& fund, const std::function<void(Fund)>& onSaved, QWidget* parent);

private:
    [[nodiscard]] FundRequest request() const;
};

class MovementForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::MovementForm)

public:
    MovementForm(DeskPage& page, MovementKind kind, const FundStanding& from, const QList<FundStanding>& funds);

private:
    void sayWhatWillBeLeft();
    [[nodiscard]] MovementRequest request() const;

    MovementKind m_kind;
    FundStanding m_from;
};

} // namespace diwan
