#include "ui/widgets/day_field.h"

#include "models/formats/typed_text.h"
#include "ui/widgets/controls.h"

namespace diwan {

DayField::DayField(const QString& name, const QString& label, const QString& placeholder,
                   std::function<void()> onChanged)
{
    nameControl(this, name, label);
    setPlaceholderText(placeholder);
    setToolTip(tr("%1, as YYYY-MM-DD: Gregorian or Hijri").arg(label));
    setFixedWidth(fontMetrics().horizontalAdvance("0000-00-00") + space::control);
    const auto take = [this, onChanged = std::move(onChanged)] {
        if (const QString typed = plainDate(text()); std::exchange(m_day, typed) != typed)
            onChanged();
    };
    connect(this, &QLineEdit::editingFinished, this, take);
    connect(this, &QLineEdit::textEdited, this, [take](const QString& typed) {
        if (typed.isEmpty() || typed.size() == QStringView(u"YYYY-MM-DD").size())
            take();
    });
}

void DayField::setDay(const QString& day)
{
    m_day = day;
    setText(day);
}

} // namespace diwan
