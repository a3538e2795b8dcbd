// Undoes an import of donations. Each gift keeps its receipt number, and gets a refund that moves no money.
#pragma once

#include "services/imports/import_undo.h"

namespace diwan {

ImportReversal donationReversal();

} // namespace diwan
