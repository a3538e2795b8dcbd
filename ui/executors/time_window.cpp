#include "ui/executors/time_window.h"

#include <algorithm>

namespace diwan {

std::optional<qint64> TimeWindow::focusMs() const
{
    return m_focus.isValid() ? std::optional(m_focus.toMSecsSinceEpoch()) : std::nullopt;
}

void TimeWindow::standAt(const QDateTime& end)
{
    m_end = end;
    m_focus = {};
}

void TimeWindow::setMinutes(int minutes, const QDateTime& now)
{
    m_minutes = minutes;
    if (m_focus.isValid())
        m_end = std::min(m_focus.addSecs(seconds() / 2), now);
}

void TimeWindow::scroll(int halves, const QDateTime& now)
{
    const QDateTime end = to(now).addSecs(halves * seconds() / 2);
    standAt(end < now ? end : QDateTime());
}

void TimeWindow::zoom(bool isInward, const QDateTime& centre, const QDateTime& now)
{
    const qsizetype index = std::ranges::find(rangesInMinutes, m_minutes) - rangesInMinutes.begin();
    if (centre.isValid())
        m_focus = std::min(centre, now);
    setMinutes(rangesInMinutes.at(std::clamp<qsizetype>(index + (isInward ? -1 : 1), 0, rangesInMinutes.size() - 1)),
               now);
}

void TimeWindow::centreOn(const QDateTime& moment, const QDateTime& now)
{
    const std::chrono::seconds age(moment.secsTo(now));
    m_focus = std::min(moment, now);
    setMinutes(age < std::chrono::minutes(50) ? 5 : age < std::chrono::hours(23) ? 15 : 60, now);
}

void TimeWindow::showLastNight(const QDateTime& now)
{
    const QDateTime local = now.toLocalTime();
    const QDate morning = local.time() < QTime(2, 0) ? local.date().addDays(-1) : local.date();
    m_minutes = 12 * 60;
    standAt(std::min(QDateTime(morning, QTime(8, 0)), now));
}

void TimeWindow::showYesterday(const QDateTime& now)
{
    m_minutes = 24 * 60;
    standAt(now.toLocalTime().date().startOfDay());
}

} // namespace diwan
