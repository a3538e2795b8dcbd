#include "models/keys/labels.h"

#include <QList>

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

} // namespace diwan
