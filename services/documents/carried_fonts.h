// The fonts of the portable archive, which cannot count on any being installed.
#pragma once

namespace diwan {

/// Call it before making the application object. It does nothing where the program carries no fonts.
void useCarriedFonts();

} // namespace diwan
