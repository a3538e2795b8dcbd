// The files that the demo imports, as an institution's other systems would export them.
#pragma once

#include "models/zakat/metal_price.h"
#include "services/demo/made_up.h"
#include "services/imports/import_report.h"

namespace diwan {

/// Each writes its file, and gives the request that imports it.
ImportRequest writePriceFile(const QString& path, Metal metal, QDate today);
ImportRequest writeAccountFile(const QString& path, MadeUp& madeUp, QDate today);
/// A year of gifts, with more on Fridays and in Ramadan.
ImportRequest writeGiftHistory(const QString& path, MadeUp& madeUp, QDate today);
/// Regular gifts of the last month, to be collected by card.
ImportRequest writeStandingOrders(const QString& path, MadeUp& madeUp, QDate today, int count);
/// Each with what has been paid of its instalments.
ImportRequest writeContractFile(const QString& path, const QList<std::pair<ContractRequest, Money>>& contracts);

} // namespace diwan
