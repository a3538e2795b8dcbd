#include "ui/manual/manual.h"

#include <QFile>
#include <QRegularExpression>
#include <QWidget>

// Naming the resource keeps the linker from dropping it from the static library. The macro needs the global namespace.
static void linkManual()
{
    Q_INIT_RESOURCE(manual);
}

namespace diwan {

namespace {

using Topic = std::pair<const char*, const char*>;

/// By object name. The first that is in view decides, so dialogs come first, then tabs, then pages.
constexpr auto topics = std::to_array<Topic>({{"importDialog", "imports.md#in-the-window"},
                                              {"undoDialog", "imports.md#undoing-an-import"},
                                              {"tableExportForm", "exports.md"},
                                              {"batchForm", "donations.md#a-tray-of-cash-and-cheques"},
                                              {"refundForm", "donations.md#refunds"},
                                              {"receiptForm", "receipts.md"},
                                              {"wordingForm", "receipts.md#wording"},
                                              {"calculator", "zakat-calculator.md"},
                                              {"workingDialog", "zakat.md#the-working"},
                                              {"quoteForm", "contracts.md#terms"},
                                              {"eventForm", "instalments.md"},
                                              {"entryForm", "ledger.md#manual-entries"},
                                              {"trailPanel", "traces.md"},
                                              {"connectForm", "shared-book.md"},
                                              {"restoreForm", "backups.md#restoring"},
                                              {"palette", "keyboard.md#search-and-commands"},
                                              {"shortcutsSheet", "keyboard.md"},
                                              {"signInPage", "operators.md#signing-in"},
                                              {"donorsTab", "donations.md#donors"},
                                              {"fundsTab", "funds.md"},
                                              {"recurringTab", "donations.md#recurring-gifts"},
                                              {"messagesTab", "receipts.md#messages"},
                                              {"paymentsTab", "donations.md#cards"},
                                              {"reconcileTab", "reconciliation.md"},
                                              {"bankTab", "reconciliation.md#the-report"},
                                              {"accountsTab", "zakat.md#accounts"},
                                              {"pricesTab", "zakat.md#prices"},
                                              {"duesTab", "zakat.md#collecting"},
                                              {"payoutsTab", "zakat-payouts.md"},
                                              {"recipientsTab", "zakat-payouts.md"},
                                              {"policiesTab", "zakat-rules.md#policies"},
                                              {"anniversariesTab", "zakat-rules.md#the-hawl"},
                                              {"calendarTab", "zakat-rules.md#the-calendar"},
                                              {"portfolioTab", "portfolio.md"},
                                              {"charityTab", "instalments.md#regimes"},
                                              {"chartTab", "ledger.md#accounts"},
                                              {"daysTab", "portfolio.md#day-close"},
                                              {"periodsTab", "ledger.md#closing-a-period"},
                                              {"services", "monitoring.md#services"},
                                              {"alerts", "alerts.md"},
                                              {"desks", "shared-book.md#working-together"},
                                              {"selfCheck", "concurrency.md#the-self-check"},
                                              {"drills", "drills.md"},
                                              {"schedules", "policies.md#schedules"},
                                              {"backups", "backups.md"},
                                              {"tracesPanel", "traces.md"},
                                              {"operators", "operators.md"},
                                              {"providers", "providers.md"},
                                              {"donations", "donations.md"},
                                              {"zakat", "zakat.md"},
                                              {"contracts", "contracts.md"},
                                              {"ledger", "ledger.md"},
                                              {"approvals", "approvals.md"},
                                              {"executors", "monitoring.md#executors"},
                                              {"threadsPage", "threads.md"},
                                              {"jobs", "jobs.md"},
                                              {"audit", "audit.md"},
                                              {"settings", "settings.md"},
                                              {"window", "console.md"}});

QUrl addressOf(const Topic& topic)
{
    return {"qrc:/manual/docs/" + QString::fromLatin1(topic.second)};
}

} // namespace

QString manualText(const QUrl& page)
{
    linkManual();
    QFile file(u':' + page.path());
    return page.scheme() == u"qrc" && file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QList<ManualPage> manualPages()
{
    static const QRegularExpression row(R"(^\| \[(.+?)\]\((docs/.+?)\) \|)", QRegularExpression::MultilineOption);
    const QUrl readme("qrc:/manual/README.md");
    QList<ManualPage> pages;
    for (const QRegularExpressionMatch& found : row.globalMatch(manualText(readme)))
        pages += ManualPage{found.captured(1), readme.resolved(found.captured(2))};
    return pages;
}

QString anchorOf(const QString& heading)
{
    static const QRegularExpression dropped(R"([^\pL\pN _-])");
    return heading.trimmed().toLower().remove(dropped).replace(u' ', u'-');
}

QUrl manualPageFor(const QWidget& screen)
{
    const QWidget* window = screen.window();
    while (window->parentWidget())
        window = window->parentWidget()->window();
    const auto isInView = [window](const Topic& topic) {
        return std::ranges::any_of(window->findChildren<QWidget*>(QString::fromLatin1(topic.first)),
                                   &QWidget::isVisible);
    };
    return addressOf(*std::find_if(topics.begin(), topics.end() - 1, isInView));
}

QList<QUrl> manualPagesOfScreens()
{
    QList<QUrl> pages;
    std::ranges::transform(topics, std::back_inserter(pages), addressOf);
    return pages;
}

} // namespace diwan
