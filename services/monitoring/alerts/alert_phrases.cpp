#include "services/monitoring/alerts/alert_phrases.h"

#include "models/errors/text.h"

#include <QLocale>

namespace diwan::phrase {

QString count(qint64 number)
{
    // The "C" locale leaves out the separators unless it is asked for them.
    QLocale locale;
    locale.setNumberOptions(QLocale::DefaultNumberOptions);
    return locale.toString(number);
}

QString length(Duration duration)
{
    using namespace std::chrono_literals;
    if (duration < 10s)
        return Text::tr("%1 s").arg(QLocale().toString(double(duration / 100ms) / 10));
    if (duration < 2min)
        return Text::tr("%1 s").arg(count(duration / 1s));
    if (duration < 2h)
        return Text::tr("%1 min").arg(count(duration / 1min));
    return Text::tr("%1 h").arg(count(duration / 1h));
}

QString day(QDate date)
{
    return QLocale().toString(date, u"d MMM yyyy");
}

QString moment(const QDateTime& time, const QDateTime& now)
{
    const QDateTime local = time.toLocalTime();
    return QLocale().toString(local, local.date() == now.toLocalTime().date() ? u"HH:mm" : u"d MMM HH:mm");
}

QString sentences(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(u' ');
}

} // namespace diwan::phrase
