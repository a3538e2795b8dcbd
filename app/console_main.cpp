#include "app/arguments/arguments.h"
#include "app/assembly/endpoint_notice.h"
#include "app/assembly/institution.h"
#include "app/console/console_books.h"
#include "app/console/console_options.h"
#include "app/terminal/terminal.h"
#include "models/errors/text.h"
#include "services/documents/carried_fonts.h"
#include "services/folders/standard_folders.h"
#include "services/logging/process_log.h"
#include "services/monitoring/actuator/monitor_token.h"
#include "services/runtime/heap_arenas.h"
#include "services/runtime/signal_stack.h"
#include "services/translation/translations.h"
#include "ui/shell/appearance.h"
#include "ui/shell/main_window.h"

#include <QApplication>
#include <QTemporaryDir>
#include <QTimer>

namespace diwan {

namespace {

int runConsole(const ConsoleOptions& options)
{
    const Translations translations;
    const SystemClock clock;
    ProcessLog log(clock, [](LogLevel level, QLatin1String) { return level >= LogLevel::Warning; });
    // A screenshot is the same whoever takes it, and leaves their window as it was.
    const auto scratch = options.screenshot.isEmpty() ? nullptr : std::make_unique<QTemporaryDir>();
    const QString stateFolder = scratch ? scratch->path() : settingsFolder();
    ConsoleBooks books(options.settings, stateFolder + "/window.ini", clock, &log);
    if (options.port) {
        books.onOpening([endpoints = EndpointOptions{*options.port, monitorToken()}](Institution& institution) {
            writeError(endpointNotice(endpoints, institution.openEndpoints(endpoints)));
        });
    }
    const QVariantMap preferences = books.preferences();
    applyAppearance(preferences, options.theme, options.language);
    MainWindow window(books, options.page, preferences);
    if (options.size)
        window.resize(*options.size);
    options.size || scratch ? window.show() : window.showWithinScreen();

    int status = 0;
    const auto fail = [&status](const Error& error) {
        writeError(error.message() + u'\n');
        status = exitStatusFor(error);
    };
    if (!options.screenshot.isEmpty()) {
        window.onOpenFailed(fail);
        QTimer::singleShot(options.screenshotAfter, &window, [&] {
            if (!window.grab().save(options.screenshot, "PNG"))
                fail(Error::refused("unwritable-file", Text::tr("Cannot write %1.").arg(options.screenshot)));
            window.close();
        });
    }
    if (options.isDemo)
        window.openDemo(options.book);
    else if (!options.book.isEmpty())
        window.openBook(options.book);

    catchInterrupt();
    QTimer interrupts;
    QObject::connect(&interrupts, &QTimer::timeout, &window, [&window] {
        if (wasInterrupted())
            window.close();
    });
    interrupts.start(std::chrono::milliseconds(250));
    QApplication::exec();
    return status;
}

} // namespace

} // namespace diwan

int main(int argc, char** argv)
{
    using namespace diwan;
    reserveSignalStack();
    limitHeapArenas();
    try {
        // Before QApplication, so that --help and a bad option are answered with no display.
        const ConsoleOptions options = ConsoleOptions::parse(commandLine(argc, argv), DIWAN_VERSION);
        if (options.answer) {
            writeOutput(*options.answer);
            return 0;
        }
        if (!canOpenWindow() && options.screenshot.isEmpty())
            throw Error::failed("no-display",
                                Text::tr("There is no display. diwan-cli does the same work in a terminal."));
        if (!canOpenWindow())
            qputenv("QT_QPA_PLATFORM", "offscreen");
        useCarriedFonts();
        const QApplication application(argc, argv);
        QApplication::setApplicationVersion(DIWAN_VERSION);
        QApplication::setDesktopFileName("org.diwan.Diwan");
        return runConsole(options);
    } catch (const Error& error) {
        writeError(error.message() + u'\n');
        return exitStatusFor(error);
    }
}
