#include "tests/ui/console/console_fixture.h"

#include "ui/shell/appearance.h"
#include "ui/widgets/form_dialog.h"

#include <QProcess>

namespace diwan {

ConsoleTest::ConsoleTest()
    : settingsFile(write("settings.toml", "[sandbox]\nlatency_ms = 0\njitter_ms = 0\nfailure_percent = 0\n"
                                          "[backups]\nkeep = 0\n[log]\nfolder = '"
                                              + folder.filePath("logs") + "'\n"))
    , books({settingsFile}, folder.filePath("window.ini"), clock)
{
    driver.show();
}

void ConsoleTest::TearDown()
{
    EXPECT_TRUE(closeWindow());
    applyAppearance({}, Theme::Mode::Light, Language::English);
}

void ConsoleTest::open(bool isSandbox)
{
    Institution::createBook(bookPath, {"Test Trust", "USD", isSandbox}, clock);
    window.openBook(bookPath);
    if (!appears("workspace"))
        throw std::runtime_error("The book did not open");
}

void ConsoleTest::openSandbox()
{
    open(true);
}

void ConsoleTest::openRealBook()
{
    open(false);
}

// The clock stands still meanwhile. On a slow machine it would otherwise outrun the time limits of the filling.
void ConsoleTest::openDemo()
{
    window.openDemo();
    const auto hasTraffic = [this] {
        return std::ranges::count(services().runtime.io.tasks(), u"demo.traffic"_qs, &TaskSnapshot::name) > 0;
    };
    // Under a sanitizer, the filling alone can take a minute.
    if (!eventuallyOnScreen([&] { return driver.shows("workspace") && hasTraffic(); }, std::chrono::minutes(4)))
        throw std::runtime_error("The demo did not open");
    pauseTraffic();
}

// A payment that waits to be tried again needs the clock, which stands still while the window closes.
void ConsoleTest::pauseTraffic()
{
    driver.click("traffic");
    const auto isAtWork = [](const TaskSnapshot& task) {
        return task.parent == u"demo.traffic" || task.name == u"notices.deliver";
    };
    if (!soon([&] { return std::ranges::none_of(services().runtime.io.tasks(), isAtWork); }))
        throw std::runtime_error("The demo's traffic did not end");
}

void ConsoleTest::go(const QString& page) const
{
    driver.click(page + "Entry");
}

// The clock stands still, so that no executor runs out of time to drain.
bool ConsoleTest::closeWindow()
{
    window.close();
    return eventuallyOnScreen([this] { return !window.isVisible(); });
}

bool ConsoleTest::soon(const std::function<bool()>& condition)
{
    return eventuallyOnScreen([&] {
        clock.advance(std::chrono::milliseconds(50));
        return !isAnyFormBusy() && condition();
    });
}

// What a form did can show on the page before the form hears of it, and an operator could not go on until then.
bool ConsoleTest::isAnyFormBusy() const
{
    return std::ranges::any_of(window.findChildren<QDialog*>(), [](const QDialog* dialog) {
        const auto* form = dynamic_cast<const FormDialog*>(dialog);
        return form && form->isBusy();
    });
}

bool ConsoleTest::appears(const QString& name)
{
    return soon([&] { return driver.shows(name); });
}

bool ConsoleTest::says(const QString& name, const QString& words)
{
    const auto text = [&] {
        if (!driver.shows(name))
            return QString();
        QStringList texts{driver.find(name).property("text").toString()};
        for (const QLabel* label : driver.find(name).findChildren<QLabel*>()) {
            if (label->isVisible())
                texts += label->text();
        }
        return texts.join(u'\n');
    };
    const bool isSaid = soon([&] { return text().contains(words); });
    EXPECT_THAT(text(), mentions(words.toStdString())) << "in " << name.toStdString();
    return isSaid;
}

bool ConsoleTest::hasRows(const QString& table, int count)
{
    return soon([&] { return driver.rowCount(table) == count && (count == 0 || !driver.cell(table, 0, 0).isEmpty()); });
}

bool ConsoleTest::announces(const QString& words)
{
    return soon([this] { return !driver.shows("submit"); }) && says("banner", words);
}

void ConsoleTest::importOncePreviewSays(const QString& words)
{
    if (!says("summary", words))
        throw std::runtime_error("The preview is not the expected one");
    driver.click("submit");
}

void ConsoleTest::fill(const QMap<QString, QString>& fields) const
{
    for (const auto& [name, text] : fields.asKeyValueRange())
        driver.type(name, text);
}

void ConsoleTest::switchTo(Language language)
{
    trigger("language-" + codeOf(language));
    if (!eventuallyOnScreen([language] { return currentLanguage() == language; }))
        throw std::runtime_error("The language did not change");
}

void ConsoleTest::trigger(const QString& action) const
{
    window.findChild<QAction*>(action)->trigger();
}

QString ConsoleTest::write(const QString& name, const QString& text) const
{
    QFile file(folder.filePath(name));
    if (!file.open(QIODevice::WriteOnly) || file.write(text.toUtf8()) < 0)
        throw std::runtime_error("A test file could not be written");
    return file.fileName();
}

QJsonObject ConsoleTest::cli(const QStringList& arguments) const
{
    QProcess process;
    process.start(DIWAN_CLI, QStringList{"--json", "--book", bookPath, "--config", settingsFile} + arguments);
    EXPECT_TRUE(process.waitForFinished(120'000));
    return QJsonDocument::fromJson(process.readAllStandardOutput()).object();
}

} // namespace diwan
