// The seed and the size of a run, and what every fault test asks of a book afterwards.
#pragma once

#include "tests/faults/oracle.h"
#include "tests/support/refusals.h"

#include <QLoggingCategory>
#include <QRandomGenerator>
#include <QTemporaryDir>

#include <iostream>

namespace diwan {

class FaultTest : public testing::Test {
protected:
    FaultTest()
    {
        printFigures(QString("DIWAN_FAULT_SEED=%1").arg(seed));
        // Each fault that is injected would be warned of.
        QLoggingCategory::setFilterRules("diwan.*=false");
    }

    static bool isSoak() { return qEnvironmentVariable("DIWAN_FAULT_SET") == "long"; }

    /// For a build that is not optimised, for CI, and for `./dev soak`.
    static int sized(int slow, int quick, int soak)
    {
        if (isSoak())
            return soak;
        return DIWAN_IS_OPTIMISED ? quick : slow;
    }

    static void printFigures(const QString& line) { std::cout << "[  FAULTS  ] " << line.toStdString() << '\n'; }

    static testing::AssertionResult isSound(const OpenBook& book, const Tally& tally,
                                            std::optional<qint64> centsAtGateway = {})
    {
        const QStringList faults = faultsIn(book, tally, centsAtGateway);
        return testing::AssertionResult(faults.isEmpty()) << faults.join(u'\n').toStdString();
    }

    /// With no fault in the way, each must be acknowledged.
    static testing::AssertionResult areDone(const OpenBook& book, Tally& tally, const QList<Place>& places)
    {
        for (const Place place : places) {
            if (!tally.attempt(book, place)) {
                return testing::AssertionFailure() << tally.stepAt(place).describe().toStdString() << " was answered "
                                                   << tally.entryAt(place).lastWords.toStdString();
            }
        }
        return testing::AssertionSuccess();
    }

    const quint32 seed = qEnvironmentVariable("DIWAN_FAULT_SEED", "1447").toUInt();
    QRandomGenerator random{seed};
    JumpingClock clock;
};

} // namespace diwan
