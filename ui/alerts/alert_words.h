// How the window names and colours an alert. Its sentences come with it.
#pragma once

#include "services/monitoring/alerts/alert.h"
#include "ui/widgets/table_columns.h"

#include <QCoreApplication>

namespace diwan {

class AlertWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::AlertWords)

public:
    static Tone tone(const Alert& alert);
    static Cell status(const Alert& alert);
    static QString lasted(const Alert& alert, const QDateTime& now);
    /// When it began, and how it ended.
    static QString span(const Alert& alert, const QDateTime& now);
    /// Its message, with a word of caution while the trouble seems to be over.
    static QString message(const Alert& alert);
};

} // namespace diwan
