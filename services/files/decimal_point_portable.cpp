#include "services/files/decimal_point.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <clocale>

namespace diwan {

// Standard C cannot change one thread's locale, and a wrong figure is worse than none.
void withDecimalPoint(const std::function<void()>& work)
{
    if (*std::localeconv()->decimal_point != '.')
        throw Error::refused("decimal-comma", Text::tr("This format needs Diwan to be started with LC_NUMERIC=C."));
    work();
}

} // namespace diwan
