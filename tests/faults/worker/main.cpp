// The process that the fault tests kill: faults_worker FOLDER SEED COPIES NEXT-STEP-OF-EACH-STORY...
// It prints a line before and after each thing that it does, and then waits until its input closes.
// With DIWAN_SHARED_BOOK it works in that book, and repeats each step until it is done.
#include "tests/faults/rig/teller.h"
#include "tests/support/conditions.h"

#include <QCoreApplication>
#include <QLoggingCategory>

#include <cstdio>

namespace {

void report(const QString& line)
{
    std::fputs(qPrintable(line + u'\n'), stdout);
    std::fflush(stdout);
}

} // namespace

int main(int argc, char** argv)
{
    using namespace diwan;
    const QCoreApplication application(argc, argv);
    QLoggingCategory::setFilterRules("diwan.*.debug=false\ndiwan.*.info=false");
    const QStringList arguments = QCoreApplication::arguments();
    const Plan plan = planFor(arguments.value(2).toUInt(), arguments.value(3).toInt());
    QList<qsizetype> next;
    for (const QString& step : arguments.mid(4))
        next += step.toInt();
    if (next.size() != plan.size())
        return 2;

    const JumpingClock clock;
    report("opening");
    const QString shared = qEnvironmentVariable("DIWAN_SHARED_BOOK");
    if (!shared.isEmpty())
        QLoggingCategory::setFilterRules("diwan.*=false");
    OpenBook book(arguments[1], clock, nullptr, shared);
    report("recovering");
    book.recover();
    report("working");
    const auto attempt = [&](Place place) {
        const QString where = QString("%1|%2").arg(place.story).arg(place.step);
        report("began|" + where);
        const Answer answer = perform(book, plan[place.story][place.step]);
        report(QString("ended|%1|%2|%3").arg(where, QString::number(int(answer.verdict)), answer.words));
        return answer.verdict == Answer::Verdict::Done;
    };
    inParallel(plan, next, [&](Place place) {
        if (shared.isEmpty())
            return attempt(place);
        return eventually([&] {
            const bool isDone = attempt(place);
            if (!isDone)
                book.recover();
            return isDone;
        });
    });
    report("idle");
    std::ignore = std::getchar();
    return 0;
}
