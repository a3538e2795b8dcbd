// The words that a date can hold: months of both calendars, eras and weekdays. All are looked up folded.
#pragma once

#include <QString>

#include <optional>

namespace diwan {

enum class Era { Unstated, Gregorian, Hijri };

struct NamedMonth {
    int number = 0;
    Era era = Era::Unstated;
};

/// A name of several words is given joined: "rabialawwal".
std::optional<NamedMonth> monthNamed(const QString& key);
Era eraNamed(const QString& word);

/// A weekday, the ending of an ordinal, "of" and the like.
bool isDateFiller(const QString& word);

} // namespace diwan
