#include "models/money/amounts.h"

#include "models/errors/text.h"

namespace diwan {

int parseWholeNumber(const QString& text, int least, int most)
{
    bool isNumber = false;
    const int number = text.toInt(&isNumber);
    if (!isNumber || number < least || number > most)
        refuseValue(Text::tr("This must be a whole number from %1 to %2.").arg(least).arg(most));
    return number;
}

} // namespace diwan
