// Which part of the history the charts show: a range that follows the present, or one that stands in the past.
#pragma once

#include <QDateTime>

#include <array>
#include <optional>

namespace diwan {

class TimeWindow {
public:
    static constexpr std::array rangesInMinutes{1, 5, 15, 60, 6 * 60, 12 * 60, 24 * 60, 7 * 24 * 60};

    [[nodiscard]] bool isLive() const { return !m_end.isValid(); }
    [[nodiscard]] int minutes() const { return m_minutes; }
    [[nodiscard]] QDateTime from(const QDateTime& now) const { return to(now).addSecs(-seconds()); }
    [[nodiscard]] QDateTime to(const QDateTime& now) const { return isLive() ? now : m_end; }
    /// The moment that was asked for, which stays in the middle when the range changes.
    [[nodiscard]] std::optional<qint64> focusMs() const;

    void goLive() { standAt({}); }
    void standAt(const QDateTime& end);
    void setMinutes(int minutes, const QDateTime& now);
    /// By halves of the range. On reaching the present it is live again.
    void scroll(int halves, const QDateTime& now);
    /// To the next shorter or longer range, about `centre` if that is valid.
    void zoom(bool isInward, const QDateTime& centre, const QDateTime& now);
    /// With the shortest range that is still kept in some detail at that age.
    void centreOn(const QDateTime& moment, const QDateTime& now);

    /// From 20:00 to 08:00: the latest such night that is at least half over.
    void showLastNight(const QDateTime& now);
    void showYesterday(const QDateTime& now);

private:
    [[nodiscard]] qint64 seconds() const { return qint64{m_minutes} * 60; }

    int m_minutes = 1;
    QDateTime m_end;
    QDateTime m_focus;
};

} // namespace diwan
