// Undoes an import of contracts: the moving in of each is reversed, with the profit earned since, and its number is
// free.
#pragma once

#include "services/imports/import_undo.h"

namespace diwan {

ImportReversal contractReversal();

} // namespace diwan
