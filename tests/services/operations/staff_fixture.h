// A book whose four operators are all signed in.
#pragma once

#include "services/approvals/approval_service.h"
#include "services/operators/operator_service.h"
#include "services/operators/sign_in_service.h"
#include "services/oversight/audit_service.h"
#include "tests/support/book_fixture.h"
#include "tests/support/staff.h"

namespace diwan {

class StaffTest : public BookTest {
protected:
    void hireStaff()
    {
        institution.reset();
        addStaff(path, clock);
        reopenSignedIn();
    }

    void reopenSignedIn()
    {
        reopen();
        for (const Operator& each : services().access.operators())
            run(services().signIn.signIn(staffPassword), each.name);
    }

    template <typename T>
    ApprovalId ask(Task<T> task, const QString& asker = "clerk")
    {
        const Error error = errorFrom(std::move(task), asker);
        EXPECT_NE(error.awaitedApproval(), 0) << error.message().toStdString();
        return {error.awaitedApproval()};
    }

    Approval approve(ApprovalId id) { return run(services().approvals.approve(id), "approver"); }
    Error refusalToApprove(ApprovalId id, const QString& approver = "approver")
    {
        return errorFrom(services().approvals.approve(id), approver);
    }
    [[nodiscard]] qint64 countOf(const QString& table) const
    {
        return rowsOf("SELECT COUNT(*) FROM " + table).value(0).toLongLong();
    }

    AuditEntry lastAudited(const QString& operation = {})
    {
        return runAsSystem(services().audit.list({.operation = operation}, {.limit = 1, .descending = true}))
            .rows.value(0);
    }
};

} // namespace diwan
