#include "services/access/passwords.h"
#include "services/backups/backup_service.h"
#include "services/oversight/check_service.h"
#include "tests/services/operations/staff_fixture.h"

namespace diwan {
namespace {

using namespace std::chrono_literals;

class PasswordsTest : public StaffTest {
protected:
    QString denialOf(const QString& password, const QString& name = "clerk")
    {
        const Error error = errorFrom(services().signIn.signIn(password), name);
        EXPECT_EQ(error.kind(), Error::Kind::Denied);
        return error.summary();
    }
    void guessWrongly(int times)
    {
        for (int guess = 0; guess < times; ++guess)
            denialOf("a wrong guess");
    }
};

TEST_F(PasswordsTest, APasswordMustBeLongAndVaried)
{
    EXPECT_THAT(refusalOf([] { requireSoundPassword("  nine char  "); }), mentions("at least 10"));
    EXPECT_THAT(refusalOf([] { requireSoundPassword("abababababab"); }), mentions("5 different"));
    EXPECT_THAT(refusalOf([] { requireSoundPassword(QString("abcde").repeated(60)); }), mentions("at most 256"));
    const Error error = errorFrom(services().signIn.changePassword({}, "too short"));
    EXPECT_THAT(fieldsOf(error), ElementsAre(u"new-password"_qs));
    EXPECT_THAT(error.message(), Not(mentions("too short")));
}

TEST_F(PasswordsTest, ASecondOperatorNeedsAFirstPasswordAndMustChooseTheirOwn)
{
    EXPECT_EQ(errorFrom(services().operators.add({"clerk", "operator"}, "for the first day")).code(), "no-password");
    const QString code = run(services().signIn.changePassword({}, u"caf\u00e9 by the mosque"_qs));
    EXPECT_EQ(code.size(), 29);
    run(services().operators.add({"clerk", "operator"}, "for the first day"));
    EXPECT_TRUE(lastAudited("operators.add").arguments["self_approved"].toBool());
    EXPECT_THAT(rowsOf("SELECT hash FROM credential"), testing::Each(mentions("$argon2id$v=19$m=65536,t=3")));

    reopen();
    EXPECT_THAT(errorFrom(services().donationRegister.totals({})).summary(), mentions("several operators"));
    EXPECT_TRUE(run(services().signIn.signIn("for the first day"), "clerk").hasTemporaryPassword);
    EXPECT_THAT(errorFrom(services().donationRegister.totals({}), "clerk").summary(), mentions("temporary password"));
    EXPECT_EQ(run(services().signIn.changePassword("for the first day", "only I know this"), "clerk"), "");
    EXPECT_EQ(run(services().donationRegister.totals({}), "clerk").count, 0);
    run(services().signIn.signIn(u"cafe\u0301 by the mosque"_qs), "admin");

    const QString stored = server ? runAsSystem(services().backups.backUp({})).file : path;
    institution.reset();
    QFile file(stored);
    ASSERT_TRUE(file.open(QIODevice::ReadOnly));
    const QByteArray bytes = file.readAll();
    for (const QByteArray& secret : {QByteArray("first day"), QByteArray("only I know"), code.toUtf8()})
        EXPECT_FALSE(bytes.contains(secret));
    reopen();
}

TEST_F(PasswordsTest, TheDelayDoublesUpToAQuarterOfAnHour)
{
    EXPECT_EQ(delayAfter(2), 0s);
    EXPECT_EQ(delayAfter(3), 5s);
    EXPECT_EQ(delayAfter(6), 40s);
    EXPECT_EQ(delayAfter(11), 15min);
    EXPECT_EQ(delayAfter(1'000'000), 15min);
}

TEST_F(PasswordsTest, WrongPasswordsDelayEvenTheRightOneAcrossARestart)
{
    hireStaff();
    guessWrongly(2);
    EXPECT_THAT(denialOf("a wrong guess"), mentions("Try again in 5 s"));
    reopen();
    EXPECT_THAT(denialOf(staffPassword), mentions("Too many wrong passwords"));
    run(services().signIn.signIn(staffPassword), "auditor");
    clock.advance(5s);
    EXPECT_THAT(denialOf("a wrong guess"), mentions("Try again in 10 s"));
    clock.advance(10s);
    run(services().signIn.signIn(staffPassword), "clerk");
    EXPECT_THAT(denialOf("a wrong guess"), Not(mentions("Try again")));
    EXPECT_THAT(rowsOf("SELECT COUNT(*) FROM audit_entry WHERE outcome = 'denied' AND operator = 'clerk'"),
                ElementsAre(u"6"_qs));
}

TEST_F(PasswordsTest, GuessesMadeSideBySideAreCutOffAfterThree)
{
    hireStaff();
    std::vector<Started<Operator>> guesses;
    guesses.reserve(20);
    while (guesses.size() < 20)
        guesses.push_back(start(services().signIn.signIn("a wrong guess"), "clerk"));
    const auto wasJudged = [](Started<Operator>& guess) {
        return errorOf([&] { guess.take(); }).summary().contains("password is wrong");
    };
    EXPECT_EQ(std::ranges::count_if(guesses, wasJudged), 3);
}

TEST_F(PasswordsTest, AClockThatWasSetBackDoesNotLengthenTheDelay)
{
    hireStaff();
    guessWrongly(3);
    std::ignore = rowsOf("UPDATE credential SET failed = '2030-01-01T00:00:00.000Z'");
    EXPECT_THAT(denialOf(staffPassword), mentions("5 s"));
    clock.advance(5s);
    run(services().signIn.signIn(staffPassword), "clerk");
}

TEST_F(PasswordsTest, NoPasswordIsNoGuessAndAnUnknownNameIsToldNothingMore)
{
    hireStaff();
    for (int attempt = 0; attempt < 5; ++attempt)
        denialOf({});
    run(services().signIn.signIn(staffPassword), "clerk");
    EXPECT_EQ(denialOf(staffPassword, "stranger"), denialOf("a wrong guess"));
}

TEST_F(PasswordsTest, AResetWaitsForAnotherOperatorAndThenSignsItsOwnerOut)
{
    hireStaff();
    const ApprovalId reset = ask(services().operators.resetPassword("clerk", "until tomorrow"), "admin");
    EXPECT_TRUE(services().access.may("clerk", Permission::Operate));
    approve(reset);
    EXPECT_FALSE(services().access.may("clerk", Permission::SignedIn));
    EXPECT_TRUE(run(services().signIn.signIn("until tomorrow"), "clerk").hasTemporaryPassword);
    EXPECT_THAT(rowsOf("SELECT * FROM approval_paper"), Not(Contains(mentions("argon2"))));
}

TEST_F(PasswordsTest, TheRecoveryCodeWorksOnceAndEndsTheDelay)
{
    hireStaff();
    const RecoveryCode renewed = run(services().operators.renewRecoveryCode(), "admin");
    EXPECT_EQ(errorFrom(services().signIn.recover(renewed.code, "a fresh start"), "clerk").kind(), Error::Kind::Denied);
    approve({renewed.awaitedApproval});
    guessWrongly(3);
    reopen();
    const QString next =
        run(services().signIn.recover(renewed.code.toLower().replace(u'-', u' '), "a fresh start"), "clerk");
    EXPECT_EQ(lastAudited().operation, "operators.recover");
    run(services().signIn.signIn("a fresh start"), "clerk");
    EXPECT_NE(next, renewed.code);
    EXPECT_EQ(errorFrom(services().signIn.recover(renewed.code, "a fresh start"), "admin").kind(), Error::Kind::Denied);
}

TEST_F(PasswordsTest, APasswordThatWasReplacedFromOutsideOpensNothingAndIsFound)
{
    hireStaff();
    tamper("UPDATE credential SET hash = '" + hashPassword("my own choice") + "' WHERE name = 'approver'");
    denialOf("my own choice", "approver");
    EXPECT_THAT(run(services().checks.check(), "auditor"),
                ElementsAre(mentions("password of approver has been changed")));
    tamper("UPDATE operator SET role = 'administrator' WHERE name = 'auditor'");
    EXPECT_THAT(run(services().checks.check(), "auditor"), Contains(mentions("records behind audit entry 2")));
}

TEST_F(PasswordsTest, ANameIsTakenOnceInAnyCaseAndNeverDiwansOwn)
{
    hireStaff();
    EXPECT_THAT(errorFrom(services().operators.add({"Clerk", "auditor"}, "for the first day"), "admin").message(),
                mentions("already has"));
    EXPECT_THAT(fieldsOf(errorFrom(services().operators.add({"System", "king"}, "for the first day"), "admin")),
                ElementsAre(u"name"_qs, u"role"_qs));
}

} // namespace
} // namespace diwan
