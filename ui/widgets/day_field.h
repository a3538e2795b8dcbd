// A date in a row of filters. It is typed in either calendar, and checked by the service that is asked with it.
#pragma once

#include <QCoreApplication>
#include <QLineEdit>

#include <functional>

namespace diwan {

class DayField final : public QLineEdit {
    Q_DECLARE_TR_FUNCTIONS(diwan::DayField)

public:
    /// `onChanged` is called when the operator has finished changing it. The placeholder says what no date means.
    DayField(const QString& name, const QString& label, const QString& placeholder, std::function<void()> onChanged);

    [[nodiscard]] const QString& day() const { return m_day; } ///< Not what is still being typed.
    void setDay(const QString& day); ///< It reports no change.

private:
    QString m_day;
};

} // namespace diwan
