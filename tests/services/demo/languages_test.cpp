#include "services/approvals/approval_service.h"
#include "services/demo/demo.h"
#include "services/ledger/ledger_service.h"
#include "services/oversight/policy_service.h"
#include "services/schedules/schedule_service.h"
#include "tests/support/back_to_english.h"
#include "tests/support/book_fixture.h"

namespace diwan {
namespace {

class BookInLanguagesTest : public BookTest {
    BackToEnglish m_afterwards;
};

// The fixture checks the book as the test ends.
TEST_F(BookInLanguagesTest, OneWrittenInArabicIsApprovedAndCheckedInIndonesian)
{
    ONLY_FOR_A_FILE();
    setOperatorLanguage(Language::Arabic);
    outside.reset();
    reopen();
    Demo demo(services(), 1);
    run(demo.fillBook());

    setOperatorLanguage(Language::Indonesian);
    const QList<Approval> waiting = run(services().approvals.list(ApprovalFilter::Waiting, {})).rows;
    ASSERT_EQ(waiting.size(), 3);
    for (const Approval& request : waiting)
        EXPECT_EQ(run(services().approvals.approve(request.id)).status, ApprovalStatus::Approved);
}

TEST_F(BookInLanguagesTest, TitlesFollowAChangeOfLanguageWhileTheBookIsOpen)
{
    run(services().donations.give({.donor = {"Amina"}, .amount = "10"}));
    const QString english = run(services().schedules.list()).first().title;
    setOperatorLanguage(Language::Indonesian);
    EXPECT_NE(run(services().schedules.list()).first().title, english);
    const ListedEntry entry = run(services().ledger.journal({}, {})).rows.first();
    EXPECT_EQ(entry.sourceTitle, "Donasi");
    EXPECT_THAT(entry.record.words, mentions("Donasi dari Amina"));
    EXPECT_EQ(services().policies.outsideServices().first().title, "Gateway kartu");
}

} // namespace
} // namespace diwan
