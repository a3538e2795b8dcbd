#include "tests/ui/console/console_fixture.h"
#include "ui/manual/manual.h"
#include "ui/manual/manual_view.h"

#include <QDirIterator>
#include <QTest>
#include <QTextBlock>

namespace diwan {
namespace {

bool leadsSomewhere(const QUrl& link)
{
    static const QRegularExpression heading("^#+ (.+)$", QRegularExpression::MultilineOption);
    QStringList anchors{QString()};
    for (const QRegularExpressionMatch& found : heading.globalMatch(manualText(link)))
        anchors += anchorOf(found.captured(1));
    return QFile::exists(u':' + link.path()) && anchors.contains(link.fragment());
}

TEST(Manual, TheReadmeListsEveryPageAndEveryPictureIsShown)
{
    QStringList reached;
    QString all = manualText(QUrl("qrc:/manual/README.md"));
    for (const ManualPage& page : manualPages()) {
        reached += u':' + page.address.path();
        all += manualText(page.address);
    }
    ASSERT_FALSE(reached.isEmpty());
    for (QDirIterator files(":/manual/docs", QDir::Files, QDirIterator::Subdirectories); files.hasNext();) {
        const QString file = files.next();
        EXPECT_TRUE(reached.contains(file) || all.contains("images/" + files.fileName())) << file.toStdString();
    }
}

TEST(Manual, EveryLinkAndEveryScreenLeadsToAPageAndItsHeading)
{
    static const QRegularExpression link(R"(\]\((?!https:|LICENSE)([^)\s]+)\))");
    for (const ManualPage& page : manualPages() + QList{ManualPage{{}, QUrl("qrc:/manual/README.md")}}) {
        for (const QRegularExpressionMatch& found : link.globalMatch(manualText(page.address))) {
            EXPECT_TRUE(leadsSomewhere(page.address.resolved(found.captured(1))))
                << found.captured(1).toStdString() << " in " << page.address.fileName().toStdString();
        }
    }
    for (const QUrl& address : manualPagesOfScreens())
        EXPECT_TRUE(leadsSomewhere(address)) << address.toString().toStdString();
}

using ManualTest = ConsoleTest;

TEST_F(ManualTest, F1OpensThePageOfTheTabOrTheFormInView)
{
    openSandbox();
    driver.runCommand("Donors");
    driver.press("donorSearch", Qt::Key_F1);
    ASSERT_TRUE(appears("manualSheet"));
    EXPECT_EQ(driver.find<ManualView>("manualText").page().fileName(), "donations.md");
    EXPECT_EQ(driver.find<ManualView>("manualText").textCursor().block().text(), "Donors");

    driver.type("manualSearch", "Hamish jiddiyah");
    driver.press("manualSearch", Qt::Key_Return);
    EXPECT_EQ(driver.find<ManualView>("manualText").page().fileName(), "glossary.md");
    driver.click("close");

    driver.runCommand("Calculator");
    ASSERT_TRUE(appears("calculator"));
    driver.press("addLine", Qt::Key_F1);
    ASSERT_TRUE(appears("manualSheet"));
    EXPECT_EQ(driver.find<ManualView>("manualText").page().fileName(), "zakat-calculator.md");
}

} // namespace
} // namespace diwan
