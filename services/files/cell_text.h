// The text of a cell as it is read, and as it is compared.
#pragma once

#include "models/formats/typed_text.h"

#include <QStringList>

namespace diwan {

/// Without the padding, invisible marks and wrapping (="007", '=text) that spreadsheets put around a value.
QStringView bareText(QStringView cell);

/// Its words and numbers, without case, accents, vowel marks or Arabic spelling variants. Splits camelCase.
QStringList foldedWords(QStringView text);

/// The same for any case, spacing or punctuation.
QString foldedKey(QStringView text);

/// Whether a spreadsheet would take the text for a formula.
bool beginsLikeFormula(QStringView text);

constexpr bool isAsciiDigit(QChar c)
{
    return c.unicode() >= u'0' && c.unicode() <= u'9';
}

} // namespace diwan
