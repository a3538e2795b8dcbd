// Takes the manual's pictures of the demo, with no display: screenshots FOLDER
#include "app/console/console_books.h"
#include "services/donations/donation_service.h"
#include "services/donations/receipt_service.h"
#include "services/monitoring/alerts/alerts.h"
#include "services/runtime/runtime.h"
#include "services/settings/settings_service.h"
#include "services/translation/translations.h"
#include "tests/support/screen.h"
#include "tests/support/window_driver.h"
#include "tests/ui/console/tour.h"
#include "ui/shell/appearance.h"
#include "ui/shell/main_window.h"

#include <QAction>
#include <QApplication>
#include <QDialog>
#include <QDir>
#include <QLoggingCategory>
#include <QTemporaryDir>
#include <QTest>

#include <iostream>

namespace diwan {
namespace {

class Photographer {
public:
    Photographer(const QString& folder, const QString& scratch)
        : m_folder(folder)
        , m_books({}, scratch + "/window.ini", m_clock)
    {
        m_driver.show();
    }

    void takeAll()
    {
        m_driver.click("connectBook");
        m_driver.type("host", "db.example.org");
        m_driver.type("dbname", "diwan");
        m_driver.type("user", "diwan_desk");
        take("connect");
        m_window.openDemo();
        waitFor([this] { return m_driver.shows("workspace"); });
        // The charts show a minute.
        QTest::qWait(70'000);
        takePage("Executors", "executors");
        takeDesk();
        switchTo(Language::Arabic);
        m_driver.click("donationsEntry");
        take("arabic");
        switchTo(Language::English);
        takeOutage();
        m_window.close();
        waitFor([this] { return !m_window.isVisible(); });
    }

private:
    static void waitFor(const std::function<bool()>& condition)
    {
        if (!eventuallyOnScreen(condition))
            throw std::runtime_error("The window did not get there");
    }

    [[nodiscard]] const Services& services() const { return m_window.book()->services(); }

    template <typename T>
    T finish(Task<T> task) const
    {
        return services().runtime.io.blockingRun("screenshots", std::move(task));
    }

    void switchTo(Language language) const
    {
        m_window.findChild<QAction*>("language-" + codeOf(language))->trigger();
        waitFor([language] { return currentLanguage() == language; });
    }

    void run(const QString& command) const
    {
        m_driver.runCommand(command);
        Tour::settle(services());
    }

    void save(const QString& name, const QImage& picture) const
    {
        if (!picture.save(m_folder.filePath(name + ".png"), "PNG", 0))
            throw std::runtime_error("Cannot write " + name.toStdString());
    }

    /// Of the dialog in front, which it then closes, or else of the window.
    void take(const QString& name)
    {
        QTest::qWait(700);
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        save(name, (dialog ? static_cast<QWidget*>(dialog) : &m_window)->grab().toImage());
        if (dialog)
            dialog->reject();
    }

    void takePage(const QString& command, const QString& name)
    {
        run(command);
        take(name);
    }

    void takeDesk()
    {
        takePage("Overview", "overview");
        m_driver.click("traffic");
        const Receipt gift = finish(services().donations.give(
            {.donor = {"Amina Salih", "amina@example.org"}, .amount = "250", .fund = "zakat", .method = "card"}));
        save("receipt", QImage::fromData(finish(services().receipts.previewAsPng(gift.number)))
                            .copy(0, 0, 1'588, 1'180)
                            .scaledToWidth(794, Qt::SmoothTransformation));
        takePage("Gifts", "donations");
        m_driver.type("donationSearch", gift.number);
        waitFor([this] { return m_driver.rowCount("donationTable") == 1; });
        m_driver.clickRow("donationTable", 0);
        takePage("Open trace", "trace");
        m_driver.type("donationSearch", {});
        takePage("Funds", "funds");
        takePage("Reconcile", "reconcile");
        takePage("Runs", "zakat");
        run("Results");
        m_driver.clickRow("resultTable", 0);
        takePage("Show working", "zakat-working");
        run("Calculator");
        QTest::keyClicks(QApplication::activeModalWidget()->focusWidget(), "18500");
        take("zakat-calculator");
        run("Contracts");
        m_driver.choose("statusFilter", "active");
        Tour::settle(services());
        m_driver.clickRow("contractTable", 4);
        take("contracts");
        takePage("Settle", "contract-settle");
        run("Quote");
        for (const auto& [field, text] :
             {std::pair{"cost", "24000"}, {"down-payment", "4000"}, {"rate", "5"}, {"months", "24"}})
            m_driver.type("terms." + QString::fromLatin1(field), QString::fromLatin1(text));
        take("contract-quote");
        takePage("Portfolio", "portfolio");
        takePage("Journal", "ledger");
        takePage("Approvals", "approvals");
        m_driver.click("openPalette");
        m_driver.type("paletteText", "amina");
        take("palette");
    }

    void takeOutage()
    {
        m_driver.click("traffic");
        finish(services().settings.change({{"sandbox.failure_percent", "100"}}));
        run("Services");
        waitFor([this] { return m_driver.shows("gatewayReset") && !services().alerts.active().isEmpty(); });
        take("services");
        finish(services().settings.change({{"sandbox.failure_percent", "0"}}));
        m_driver.click("gatewayReset");
        m_driver.click("traffic");
    }

    QDir m_folder;
    SystemClock m_clock;
    ConsoleBooks m_books;
    MainWindow m_window{m_books, "overview"};
    WindowDriver m_driver{m_window};
};

} // namespace
} // namespace diwan

int main(int argc, char** argv)
{
    using namespace diwan;
    const QTemporaryDir scratch;
    for (const char* folder : {"XDG_DATA_HOME", "XDG_CONFIG_HOME"})
        qputenv(folder, scratch.path().toUtf8());
    qputenv("LC_ALL", "en_GB.UTF-8");
    QLoggingCategory::setFilterRules("diwan.*=false\ndefault.warning=false");
    useSmallScreenInMemory(scratch.path());
    const QApplication application(argc, argv);
    const Translations translations;
    applyAppearance({}, Theme::Mode::Light, Language::English);
    try {
        Photographer(QApplication::arguments().value(1, "."), scratch.path()).takeAll();
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
