// Cash gifts a second in a shared book, from one, two and four processes: desk_throughput ADDRESS
// The database must hold no book. See docs/shared-book.md.
#include "app/assembly/institution.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"
#include "services/oversight/check_service.h"
#include "services/runtime/scope.h"

#include <QProcess>

#include <QCoreApplication>
#include <QElapsedTimer>
#include <QLoggingCategory>
#include <iostream>

namespace diwan {
namespace {

constexpr std::chrono::seconds measured{5};

Task<qint64> giveUntil(const Services* services, Instant end)
{
    qint64 given = 0;
    for (; services->runtime.clock.now() < end; ++given)
        co_await services->donations.give({.donor = {"Donor " + QString::number(given % 100)}, .amount = "10"});
    co_return given;
}

/// Says when it is ready, starts on a line of input, and prints how many it gave.
void workAsDesk(const QString& address, int inFlight)
{
    const SystemClock clock;
    const Institution desk(address, Configuration(Settings::defaults()), clock);
    Executor& io = desk.services().runtime.io;
    std::cout << "ready\n" << std::flush;
    std::cin.get();
    std::vector<Task<qint64>> tellers;
    std::generate_n(std::back_inserter(tellers), inFlight,
                    [&desk, end = clock.now() + measured] { return giveUntil(&desk.services(), end); });
    qint64 given = 0;
    for (Outcome<qint64>& each : io.blockingRun("gifts", whenAll(&io, "gifts", std::move(tellers))))
        given += each.take();
    std::cout << given << '\n' << std::flush;
}

struct Round {
    qint64 given = 0;
    qint64 perSecond = 0;
};

Round runRound(const QString& address, int deskCount, int inFlight)
{
    std::vector<QProcess> desks(deskCount);
    for (QProcess& desk : desks) {
        desk.setProcessChannelMode(QProcess::ForwardedErrorChannel);
        desk.start(QCoreApplication::applicationFilePath(), {address, QString::number(inFlight)});
        desk.waitForReadyRead();
        desk.readAll();
    }
    QElapsedTimer timer;
    timer.start();
    for (QProcess& desk : desks) {
        desk.write("\n");
        desk.waitForBytesWritten();
    }
    Round round;
    for (QProcess& desk : desks) {
        desk.waitForReadyRead(-1);
        round.given += desk.readAll().trimmed().toLongLong();
    }
    round.perSecond = round.given * 1'000 / timer.elapsed();
    for (QProcess& desk : desks)
        desk.waitForFinished(-1);
    return round;
}

bool measure(const QString& address)
{
    const SystemClock clock;
    Institution::createBook(address, {"Benchmark", "USD", true}, clock);
    qint64 given = 0;
    for (const int inFlight : {1, 64}) {
        for (const int desks : {1, 2, 4}) {
            std::array<Round, 3> rounds;
            for (Round& round : rounds)
                given += (round = runRound(address, desks, inFlight)).given;
            std::ranges::sort(rounds, {}, &Round::perSecond);
            std::cout << desks << " desks, " << inFlight << " in flight at each: " << rounds[1].perSecond
                      << " a second\n"
                      << std::flush;
        }
    }
    const Institution book(address, Configuration(Settings::defaults()), clock);
    const Services& services = book.services();
    const bool isSound =
        services.runtime.io.blockingRun("check", services.checks.check()).isEmpty()
        && services.runtime.io.blockingRun("count", services.donationRegister.totals({})).count == given;
    std::cout << given << (isSound ? " gifts, each once in a sound book\n" : " gifts, and the book DISAGREES\n");
    return isSound;
}

} // namespace
} // namespace diwan

int main(int argc, char** argv)
{
    const QCoreApplication application(argc, argv);
    QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
    const QStringList arguments = QCoreApplication::arguments();
    try {
        if (arguments.size() == 2)
            return diwan::measure(arguments[1]) ? 0 : 1;
        if (arguments.size() == 3) {
            diwan::workAsDesk(arguments[1], arguments[2].toInt());
            return 0;
        }
        std::cerr << "Usage: desk_throughput ADDRESS\n";
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
    }
    return 2;
}
