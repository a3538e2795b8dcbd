// The whole console on a real book in a temporary folder, with a fake clock.
#pragma once

#include "app/assembly/institution.h"
#include "app/console/console_books.h"
#include "tests/support/back_to_english.h"
#include "tests/support/fake_clock.h"
#include "tests/support/printers.h"
#include "tests/support/window_driver.h"
#include "ui/shell/main_window.h"

#include <QTemporaryDir>

namespace diwan {

class ConsoleTest : public testing::Test {
protected:
    ConsoleTest();
    void TearDown() override;

    void openSandbox();
    void openRealBook();
    void openDemo(); ///< It waits until the book is filled, and pauses the traffic.
    void pauseTraffic(); ///< And lets what is under way end.
    void go(const QString& page) const;
    [[nodiscard]] bool closeWindow();

    /// Lets the fake clock run, so that the book is watched and the executors are sampled. It also waits until every
    /// form has had its answer.
    [[nodiscard]] bool soon(const std::function<bool()>& condition);
    [[nodiscard]] bool appears(const QString& name);
    [[nodiscard]] bool says(const QString& name, const QString& words);
    [[nodiscard]] bool hasRows(const QString& table, int count);
    /// The page in view has no form open, and its banner has the words.
    [[nodiscard]] bool announces(const QString& words);
    /// Waits for the import dialog's preview to have the words, and then imports.
    void importOncePreviewSays(const QString& words);
    void fill(const QMap<QString, QString>& fields) const;
    void switchTo(Language language);
    void trigger(const QString& action) const;

    [[nodiscard]] const Services& services() const { return window.book()->services(); }
    /// Work of the same process that no page began. finish() waits for it, and throws its error.
    template <typename T>
    void start(Task<T> task) const
    {
        services().runtime.io.startAny("test", std::move(task), CallContext::begin(), [](TaskFrame&) {});
    }
    template <typename T>
    T finish(Task<T> task) const
    {
        return services().runtime.io.blockingRun("test", std::move(task));
    }

    QString write(const QString& name, const QString& text) const;
    /// Runs diwan-cli on the book as a process of its own, and gives its JSON. Its clock is the real one.
    QJsonObject cli(const QStringList& arguments) const;

    QTemporaryDir folder;
    QString bookPath = folder.filePath("book.diwan");
    QString settingsFile; ///< It also keeps the log of each process in the folder.
    FakeClock clock;
    ConsoleBooks books;
    MainWindow window{books, "overview"};
    WindowDriver driver{window};

private:
    BackToEnglish m_afterwards;

    void open(bool isSandbox);
    [[nodiscard]] bool isAnyFormBusy() const;
};

} // namespace diwan
