// Numbers and dates as the operator's locale writes them, turned into the plain forms that requests take.
#pragma once

#include <QLocale>

namespace diwan {

/// With digits of any script as ASCII, one kind of space and of dash, and no invisible marks.
QString plainDigits(QStringView text);

/// "1250.5", from what the locale writes, in any digits. A decimal point is taken too, wherever it cannot be the
/// locale's thousands mark. Any other text comes back as it was, for the request to refuse.
QString plainNumber(const QString& typed, const QLocale& locale = {});
/// The other way, with no grouping: for a field that the operator goes on to edit.
QString typedNumber(QString plain, const QLocale& locale = {});

/// YYYY-MM-DD, from day, month and year in the locale's order, or with the month by name. The day need not exist, and
/// the year may be a Hijri one. Any other text comes back with its digits made plain.
QString plainDate(const QString& typed, const QLocale& locale = {});

} // namespace diwan
