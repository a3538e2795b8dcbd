// What a worker process has reported so far.
#pragma once

#include "tests/faults/tally.h"

#include <QProcess>

namespace diwan {

struct WorkerWords {
    int lines = 0;
    QString stage;
    QMap<QString, Act> inFlight;
    int acknowledged = 0;
    QStringList failures;

    [[nodiscard]] bool hasOpened() const { return stage == "working" || stage == "idle"; }

    void hear(QProcess& worker, Tally& tally)
    {
        while (worker.canReadLine()) {
            const QStringList parts = QString::fromUtf8(worker.readLine()).trimmed().split(u'|');
            ++lines;
            if (parts.size() == 1) {
                stage = parts[0];
                continue;
            }
            const Place place{parts[1].toInt(), parts[2].toInt()};
            const Step& step = tally.stepAt(place);
            if (parts[0] == "began") {
                tally.noteBegun(place);
                inFlight[step.key] = step.act;
                continue;
            }
            const Answer answer{Answer::Verdict(parts[3].toInt()), parts[4]};
            tally.noteAnswer(place, answer);
            inFlight.remove(step.key);
            if (answer.verdict == Answer::Verdict::Done)
                ++acknowledged;
            else
                failures += step.describe() + u' ' + answer.words;
        }
    }
};

} // namespace diwan
