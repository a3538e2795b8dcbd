// The forms that decide requests, and the one that sets the activation limit.
#pragma once

#include "services/operations/approval_records.h"
#include "ui/desk/desk_page.h"

namespace diwan {

struct ApprovalOutcome;

class ApprovalForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::ApprovalForms)

public:
    static QString headline(const Approval& approval); ///< "Refund of a gift: 2026-000012"

    static void approve(DeskPage& page, const Approval& approval);
    static void reject(DeskPage& page, const Approval& approval);
    static void withdraw(DeskPage& page, const Approval& approval);
    static void approveSeveral(DeskPage& page);
    static void setLimit(DeskPage& page);

private:
    static QString withAmount(const Approval& approval);
    static void chooseAmong(DeskPage& page, const QList<Approval>& waiting);
    static void announce(DeskPage& page, const QList<ApprovalOutcome>& outcomes);
    static void showLimitForm(DeskPage& page, const QList<Money>& limits);
};

} // namespace diwan
