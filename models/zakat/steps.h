// The working of a zakat figure, as steps that a payer could follow with a pencil.
#pragma once

#include "models/zakat/nisab.h"

namespace diwan {

struct WorkingStep {
    QString title;
    QString detail;
    QString figure;
    bool isTotal = false;
};

QString describePrice(const MetalPrice& price); ///< "131.45 USD a gram"
WorkingStep nisabStep(const Nisab& nisab, const ZakatPolicy& policy);
/// The exact share, and then its rounding if it needs one.
QList<WorkingStep> rateSteps(const Money& base, Decimal percent, Rounding rounding);
/// The test against the nisab, and then the rate if it passes.
QList<WorkingStep> verdictSteps(const Money& base, const Money& nisab, const ZakatPolicy& policy);

} // namespace diwan
