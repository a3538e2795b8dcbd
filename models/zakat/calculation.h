// One payer's zakat under one policy. It takes the year of holding as complete.
#pragma once

#include "models/zakat/steps.h"
#include "models/zakat/worksheet.h"

namespace diwan {

struct DueInKind {
    AssetKind kind = AssetKind::Crop;
    QString name;
    Decimal kg; ///< Of a crop, or of fitr that has no price.
    Animal animal = Animal::Sheep;
    QStringList options; ///< For a herd: any one of these.

    [[nodiscard]] QString title() const;
    [[nodiscard]] QString describe() const; ///< "50 kg", "3 musinnah or 4 tabi"
};

struct Calculation {
    std::optional<Money> nisab; ///< None if nothing needed it, and there is no price.
    Money base; ///< The pooled wealth less debts, and never below zero.
    Money due; ///< All that is due in money.
    Money dueAsFitr; ///< The part of that which goes to the fitr fund.
    QList<DueInKind> inKind;
    QList<WorkingStep> steps;
};

/// Refuses a worksheet that lacks a price which it needs.
Calculation calculateZakat(const Worksheet& sheet, const ZakatPolicy& policy);

QString titleOf(Animal animal);

} // namespace diwan
