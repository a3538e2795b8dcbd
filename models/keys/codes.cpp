#include "models/keys/codes.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

size_t indexOfCode(const QString& code, std::span<const char* const> choices)
{
    for (size_t index = 0; index < choices.size(); ++index) {
        if (code.compare(QLatin1String(choices[index]), Qt::CaseInsensitive) == 0)
            return index;
    }
    QStringList words;
    for (const char* choice : choices)
        words += QString::fromLatin1(choice);
    refuseValue(Text::tr("It must be one of: %1.").arg(words.join(", ")));
}

} // namespace diwan
