// The figures in an alert's sentences, as the operator's locale writes them.
#pragma once

#include "services/runtime/clock.h"

#include <QStringList>

namespace diwan::phrase {

QString count(qint64 number); ///< "12,500"
QString length(Duration duration); ///< Rounded down: "2.5 s", "40 s", "3 min".
QString day(QDate date); ///< "5 Mar 2026"
/// "10:42", with the day unless that is the day of `now`.
QString moment(const QDateTime& time, const QDateTime& now);
/// Joins those that are not empty.
QString sentences(QStringList parts);

} // namespace diwan::phrase
