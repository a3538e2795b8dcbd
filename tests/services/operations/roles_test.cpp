#include "services/backups/backup_service.h"
#include "services/operations/declared_operations.h"
#include "tests/services/operations/staff_fixture.h"

namespace diwan {
namespace {

QStringList wordsOf(const QString& text)
{
    return text.split(u' ', Qt::SkipEmptyParts);
}

// Written out apart from the product's table, so that a change to either must be made in both.
const QStringList forAnyone = wordsOf("operators.sign-in operators.recover");
const QStringList forAuditors =
    forAnyone
    + wordsOf(
        "operators.password operators.sign-out operators.list accounts.currencies accounts.list approvals.limits "
        "approvals.list "
        "audit.activity audit.checkpoint audit.export audit.list audit.verify backups.list book.check charity.held "
        "charity.list desks.list "
        "contracts.list contracts.portfolio contracts.settlement contracts.show contracts.summary day.list day.shares "
        "documents.save donations.list donations.totals donors.duplicates donors.list donors.show files.columns "
        "funds.list "
        "funds.movements funds.standings imports.mappings imports.template statements.entries statements.list "
        "statements.report tables.export jobs.list jobs.show jobs.skipped-rows ledger.accounts ledger.balances "
        "ledger.entry "
        "ledger.export ledger.journal ledger.statement monitoring.read notices.list payments.list payments.unsettled "
        "period.list policies.list prices.history prices.list providers.list receipts.design receipts.preview "
        "recipients.list recurring.list sandbox.charges schedules.list settings.show traces.list traces.show "
        "zakat.anniversaries zakat.assess zakat.dues zakat.fund zakat.nisab zakat.payouts zakat.results zakat.review "
        "zakat.runs zakat.working");
const QStringList forApproversAlone = wordsOf("approvals.approve approvals.reject");
const QStringList forClerksAndApprovers = wordsOf("approvals.withdraw zakat.approve zakat.discard");
const QStringList forAdministratorsAlone =
    wordsOf("approvals.limit audit.accept book.copy book.restore contracts.import donors.erase operators.add "
            "operators.recovery-code "
            "operators.remove operators.reset operators.role providers.remove providers.set settings.change");

bool shouldPass(const QString& who, const QString& operation)
{
    if (who == "admin")
        return true;
    if (who == "clerk")
        return !forAdministratorsAlone.contains(operation) && !forApproversAlone.contains(operation);
    if (who == "approver")
        return (forAuditors + forApproversAlone + forClerksAndApprovers).contains(operation);
    return (who == "auditor" ? forAuditors : forAnyone).contains(operation);
}

class RolesTest : public StaffTest {
protected:
    void SetUp() override { hireStaff(); }
};

TEST_F(RolesTest, EveryDeclaredOperationIsWalkedAgainstEveryRoleAndEachDenialIsAudited)
{
    institution.reset();
    Runtime runtime(RuntimeOptions::forThisMachine(), clock);
    Book book(path, runtime.database, clock);
    AccessControl access(book);
    OperationChain chain(runtime, book, access);
    for (const Operator& each : access.operators())
        access.signIn(each);

    QStringList denials;
    for (const QString& who : QStringList{"admin", "clerk", "approver", "auditor", "stranger", "system", ""}) {
        for (const Operation& operation : DeclaredOperations::all) {
            bool hasRun = false;
            try {
                runtime.io.blockingRun("test", chain.run(operation, {}, taskOf([&hasRun] { hasRun = true; })),
                                       CallContext::begin(who));
            } catch (const Error&) {
                denials += who + u'|' + operation.name;
            }
            EXPECT_EQ(hasRun, shouldPass(who, operation.name)) << who.toStdString() << ": " << operation.name.data();
        }
    }
    runtime.shutDown();
    EXPECT_EQ(rowsOf("SELECT operator, operation FROM audit_entry WHERE outcome = 'denied' ORDER BY id"), denials);
    reopen();
}

TEST_F(RolesTest, ARoleCountsForNothingUntilItsOperatorHasSignedInToThisProcess)
{
    reopen();
    EXPECT_THAT(errorFrom(services().donationRegister.totals({}), "admin").summary(),
                mentions("admin is not signed in"));
    run(services().signIn.signIn(staffPassword), "ADMIN");
    EXPECT_EQ(run(services().donationRegister.totals({}), "admin").count, 0);
    EXPECT_EQ(errorFrom(services().donationRegister.totals({}), "clerk").kind(), Error::Kind::Denied);
    run(services().signIn.signOut(), "admin");
    EXPECT_EQ(errorFrom(services().donationRegister.totals({}), "admin").kind(), Error::Kind::Denied);
}

TEST_F(RolesTest, ADenialNamesTheRoleThatIsNeeded)
{
    EXPECT_THAT(errorFrom(services().donations.give({.donor = {"A"}, .amount = "1"}), "auditor").summary(),
                AllOf(mentions("role auditor"), mentions("needs an operator")));
    EXPECT_EQ(countOf("donation"), 0);
}

TEST_F(RolesTest, AProcessThatKeepsWatchLearnsThatItsOperatorWasRemovedElsewhere)
{
    institution->keepWatch();
    const Institution other(path, Configuration(settings), clock, {outside});
    const Services& there = other.services();
    const auto runThere = [&there](auto task, const QString& name) {
        there.runtime.io.blockingRun("test", there.signIn.signIn(staffPassword), CallContext::begin(name));
        there.runtime.io.blockingRun("test", std::move(task), CallContext::begin(name));
    };
    const Error waits = errorOf([&] { runThere(there.operators.remove("clerk"), "admin"); });
    runThere(there.approvals.approve({waits.awaitedApproval()}), "approver");
    EXPECT_TRUE(asTimePasses([this] { return !services().access.may("clerk", Permission::Read); },
                             std::chrono::milliseconds(100)));
}

TEST_F(RolesTest, ARoleThatCannotBeReadIsDamageAndOpensNothing)
{
    tamper("UPDATE operator SET role = 'administratoz' WHERE name = 'admin'");
    EXPECT_EQ(errorOf([this] { reopen(); }).code(), "damaged");
}

TEST_F(RolesTest, TheLastAdministratorStays)
{
    EXPECT_EQ(errorFrom(services().operators.remove("admin"), "admin").code(), "last-administrator");
    EXPECT_EQ(errorFrom(services().operators.changeRole({"admin", "auditor"}), "admin").code(), "last-administrator");
}

TEST_F(RolesTest, TwoAdministratorsCannotRemoveEachOther)
{
    approve(ask(services().operators.changeRole({"clerk", "administrator"}), "admin"));
    const ApprovalId first = ask(services().operators.changeRole({"clerk", "auditor"}), "clerk");
    const ApprovalId second = ask(services().operators.remove("admin"), "admin");
    approve(first);
    EXPECT_EQ(refusalToApprove(second).code(), "last-administrator");
}

TEST_F(RolesTest, OnlyAnAdministratorOfTheBookInPlaceRestoresIt)
{
    const QString backup = run(services().backups.backUp(folder.filePath("copy.diwan")), "clerk").file;
    approve(ask(services().operators.changeRole({"clerk", "administrator"}), "admin"));
    approve(ask(services().operators.remove("admin"), "clerk"));
    institution.reset();
    const auto restoreAs = [&](const QString& name, const QString& password) {
        Institution::restoreBook(path, backup, {name, [password] { return password; }}, clock);
    };
    EXPECT_THAT(refusalOf([&] { restoreAs("admin", staffPassword); }), mentions("not an operator"));
    EXPECT_THAT(refusalOf([&] { restoreAs("approver", staffPassword); }), mentions("needs an administrator"));
    EXPECT_THAT(refusalOf([&] { restoreAs("clerk", "a wrong guess"); }), mentions("password is wrong"));
    EXPECT_THAT(rowsOf("SELECT operator FROM audit_entry WHERE operation = 'book.restore' AND outcome = 'denied'"),
                ElementsAre(u"admin"_qs, u"approver"_qs, u"clerk"_qs));
    restoreAs("clerk", staffPassword);
    reopen();
    EXPECT_EQ(lastAudited("book.restore").operatorName, "clerk");
}

TEST_F(RolesTest, ALostBookIsRestoredByAnAdministratorOfTheBackup)
{
    ONLY_FOR_A_FILE();
    const QString backup = run(services().backups.backUp(folder.filePath("copy.diwan")), "clerk").file;
    institution.reset();
    ASSERT_TRUE(QFile::remove(path));
    EXPECT_THAT(refusalOf([&] { Institution::restoreBook(path, backup, {"admin"}, clock); }),
                mentions("needs the password"));
    Institution::restoreBook(path, backup, {"admin", [] { return staffPassword; }}, clock);
    reopen();
    EXPECT_EQ(services().access.operators().size(), 4);
}

} // namespace
} // namespace diwan
