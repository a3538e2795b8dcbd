// The eight classes of people to whom zakat may be paid.
#pragma once

#include "models/keys/codes.h"

namespace diwan {

enum class RecipientClass { Fuqara, Masakin, Amil, Muallaf, Riqab, Gharimin, Fisabilillah, IbnSabil };
template <>
inline constexpr std::array codes<RecipientClass>{"fuqara", "masakin",  "amil",         "muallaf",
                                                  "riqab",  "gharimin", "fisabilillah", "ibn-sabil"};

QString titleOf(RecipientClass recipientClass); ///< "Fuqara (the poor)"

} // namespace diwan
