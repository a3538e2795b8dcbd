#include "services/settings/nearest_key.h"

#include <numeric>
#include <vector>

namespace diwan {

namespace {

/// The fewest letters to add, drop or change.
qsizetype editDistance(const QString& from, const QString& to)
{
    std::vector<qsizetype> row(to.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const QChar letter : from) {
        qsizetype diagonal = row[0]++;
        for (qsizetype at = 1; at <= to.size(); ++at) {
            const qsizetype changed = diagonal + (letter == to[at - 1] ? 0 : 1);
            diagonal = std::exchange(row[at], std::min({changed, row[at] + 1, row[at - 1] + 1}));
        }
    }
    return row.back();
}

} // namespace

QString nearestKey(const QString& typed, const QStringList& keys)
{
    const QString wanted = typed.left(100).toLower();
    QString nearest;
    qsizetype least = (wanted.size() / 4) + 2;
    for (const QString& key : keys) {
        // A key may also lack its section, or stand under another.
        const QString ending = key.section(u'.', -int(wanted.count(u'.')) - 1);
        const bool isMisplaced = wanted.endsWith(u'.' + key);
        const qsizetype distance =
            isMisplaced ? 1 : std::min(editDistance(wanted, key), editDistance(wanted, ending) + 1);
        if (distance < least) {
            least = distance;
            nearest = key;
        }
    }
    return nearest;
}

} // namespace diwan
