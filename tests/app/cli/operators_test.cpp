#include "tests/app/cli/program_fixture.h"
#include "tests/support/staff.h"

namespace diwan {
namespace {

class OperatorCommandsTest : public ProgramTest {
protected:
    void TearDown() override
    {
        for (const char* variable : {"DIWAN_PASSWORD", "DIWAN_NEW_PASSWORD", "DIWAN_RECOVERY_CODE", "DIWAN_OPERATOR"})
            qunsetenv(variable);
    }

    void hireStaff()
    {
        addStaff(book, clock);
        qputenv("DIWAN_PASSWORD", staffPassword.data());
    }
};

TEST_F(OperatorCommandsTest, ABookGoesFromOneOperatorToTwoAndAPasswordIsRecovered)
{
    qputenv("DIWAN_NEW_PASSWORD", "the first password");
    const QString code = json("operators password")["recovery_code"].toString();
    qputenv("DIWAN_PASSWORD", "");
    const ProgramResult denied = cli("donations totals");
    EXPECT_EQ(denied.status, 1);
    EXPECT_THAT(denied.errors, mentions("DIWAN_PASSWORD"));

    qputenv("DIWAN_PASSWORD", "the first password");
    EXPECT_EQ(json("operators add huda --role auditor")["password"].toString(), "temporary");
    EXPECT_THAT(cli("operators list").errors, mentions("--operator NAME"));
    qputenv("DIWAN_OPERATOR", "admin");
    qputenv("DIWAN_RECOVERY_CODE", code.toUtf8());
    qputenv("DIWAN_NEW_PASSWORD", "the second password");
    EXPECT_EQ(json("operators recover")["recovery_code"].toString().size(), code.size());
    qputenv("DIWAN_PASSWORD", "the second password");
    EXPECT_EQ(json("operators list")["operators"][1]["role"].toString(), "auditor");
}

TEST_F(OperatorCommandsTest, ARequestExitsWithOneAndItsNumberUntilItIsApproved)
{
    ASSERT_EQ(cli("donations add --donor Amina --amount 100 --key gift").status, 0);
    hireStaff();
    const QString refund = "donations refund --operator clerk --donation gift --reason Twice --amount ";
    const ProgramResult waits = cli(refund + "60 --key first");
    EXPECT_EQ(waits.status, 1);
    EXPECT_THAT(waits.errors, mentions("request 1"));
    const QJsonValue second = json(refund + "50");
    EXPECT_EQ(second["error"]["code"].toString(), "awaiting-approval");
    EXPECT_EQ(second["approval"].toInt(), 2);
    EXPECT_EQ(json("approvals list --operator auditor")["approvals"][1]["amount"].toString(), "50.00");
    EXPECT_THAT(cli("approvals show 1 --operator auditor").output,
                testing::AllOf(mentions("60.00 USD"), mentions("Twice")));

    const QJsonValue approved = json("approvals approve 1 2 --operator approver");
    EXPECT_EQ(approved["approved"].toInt(), 1);
    EXPECT_EQ(approved["results"][1]["code"].toString(), "beyond-the-gift");
    EXPECT_EQ(json("approvals reject 2 --reason Spent --operator approver")["status"].toString(), "rejected");
    EXPECT_EQ(json(refund + "60 --key first")["refunded"].toString(), "60.00");
    EXPECT_EQ(json("donations totals --operator auditor")["totals"]["USD"].toString(), "40.00");
    EXPECT_EQ(cli("approvals approve --operator approver").status, 2);
}

TEST_F(OperatorCommandsTest, NoCommandOpensABookWithoutItsPassword)
{
    hireStaff();
    qputenv("DIWAN_PASSWORD", "");
    const QStringList lines{"check",  "serve --port 0", "threads list", "alerts list", "demo --seconds 0",
                            "backup", "audit list"};
    for (const QString& line : lines)
        EXPECT_EQ(json(line + " --operator admin")["error"]["code"].toString(), "denied") << line.toStdString();
}

TEST_F(OperatorCommandsTest, AnAuditorTakesACheckpointAndADonorIsErased)
{
    ASSERT_EQ(cli("donations add --donor Amina --amount 100").status, 0);
    hireStaff();
    const QString kept = folder.filePath("kept.jsonl");
    const QString key = json("audit checkpoint --operator auditor", {kept})["key"].toString();
    EXPECT_EQ(json("donors erase 1 --operator clerk")["error"]["code"].toString(), "denied");
    EXPECT_EQ(cli("donors erase 1 --operator admin").status, 0);
    const QJsonValue verified = json("audit verify --operator auditor", {"--checkpoint", kept, "--public-key", key});
    EXPECT_TRUE(verified["ok"].toBool());
    EXPECT_EQ(verified["unsigned"].toInt(), 1) << "its own sign-in";
    EXPECT_TRUE(json("check --operator auditor")["first_bad"].isNull());
}

} // namespace
} // namespace diwan
