// Text with all that a person searching would not bother to type taken out, in any script.
#pragma once

#include <QString>

namespace diwan {

/// Without case, accents, vowel marks or apostrophes; with one form of each Arabic letter that has several, and with
/// ASCII digits. Other punctuation parts words, as a space does.
QString searchText(const QString& text);

} // namespace diwan
