#include "services/documents/carried_fonts.h"

namespace diwan {

// Windows and macOS always have fonts for the scripts that Diwan shows.
void useCarriedFonts() {}

} // namespace diwan
