// The tables of the flight recorder's file.
#pragma once

#include "services/storage/schema.h"

namespace diwan {

const Schema& recorderSchema();

} // namespace diwan
