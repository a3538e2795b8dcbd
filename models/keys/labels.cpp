#include "models/keys/labels.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"

namespace diwan {

QString printable(QStringView text)
{
    QList<uint> points = text.toUcs4();
    std::ranges::replace_if(
        points,
        [](char32_t point) {
            return QChar::category(point) == QChar::Other_Control || QChar::isNonCharacter(point)
                   || point == QChar::ByteOrderMark;
        },
        U' ');
    const std::u32string kept(points.cbegin(), points.cend());
    return QString::fromStdU32String(kept).simplified().normalized(QString::NormalizationForm_C);
}

QString parseLabel(const QString& text)
{
    constexpr qsizetype longest = 200;
    QString label = printable(text);
    if (label.isEmpty())
        refuseValue(Text::tr("This is required."));
    if (label.size() > longest)
        refuseValue(Text::tr("This can be at most %1 characters long.").arg(longest));
    return label;
}

} // namespace diwan
