#include "services/files/sheet_outline.h"

#include "services/files/file_limits.h"

#include <QRegularExpression>

namespace diwan {

std::vector<MergedCell> outlineSheet(const XmlReader::ReadBlock& read)
{
    static const QRegularExpression range(
        R"(<(?:\w+:)?mergeCell\s+ref\s*=\s*["']([A-Z]{1,3})([0-9]{1,8}):[A-Z]{1,3}([0-9]{1,8}))");
    constexpr qsizetype longestTag = 200;
    std::vector<MergedCell> merged;
    qint64 rows = 0;
    QByteArray bytes;
    for (QByteArray block; !(block = read()).isEmpty();) {
        bytes += block;
        // A tag that the block cuts in two waits for the next.
        const qsizetype lastOpen = bytes.lastIndexOf('<');
        const bool isCut = lastOpen > bytes.lastIndexOf('>') && bytes.size() - lastOpen <= longestTag;
        const QByteArrayView whole(bytes.constData(), isCut ? lastOpen : bytes.size());
        rows += whole.count("</row>");
        if (rows > FileLimits::rows + FileLimits::rowsToHeader)
            FileLimits::refuseRows();
        const QString ranges = whole.contains("mergeCell") ? QString::fromLatin1(whole) : QString();
        for (const QRegularExpressionMatch& match : range.globalMatch(ranges)) {
            const MergedCell cell{match.capturedView(2).toLongLong(), match.capturedView(3).toLongLong(),
                                  columnNamed(match.capturedView(1)).value_or(0)};
            if (cell.lastRow > cell.firstRow)
                merged.push_back(cell);
        }
        if (std::ssize(merged) > FileLimits::mergedCells)
            FileLimits::refuseMergedCells();
        bytes.remove(0, whole.size());
    }
    std::ranges::sort(merged, {}, &MergedCell::firstRow);
    return merged;
}

std::optional<qsizetype> columnNamed(QStringView reference)
{
    qsizetype number = 0;
    for (const QChar c : reference.left(4)) {
        if (c < u'A' || c > u'Z')
            break;
        number = (number * 26) + (c.unicode() - u'A' + 1);
    }
    return number == 0 ? std::nullopt : std::optional(number - 1);
}

} // namespace diwan
