// Injects a real fault or load into a sandbox book, watches its alert come and go, and checks the books. Thread-safe.
#pragma once

#include "services/demo/demo.h"

namespace diwan {

class Drills {
public:
    Drills(const Services&, Demo&) {}
};

} // namespace diwan
