// The text of a cell as it is read, and as it is compared.
#pragma once

#include <QStringList>

namespace diwan {

/// Without the padding, invisible marks and wrapping (="007", '=text) that spreadsheets put around a value.
QStringView bareText(QStringView cell);

/// With digits of any script as ASCII, one kind of space and of dash, and no invisible marks.
QString plainDigits(QStringView text);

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
