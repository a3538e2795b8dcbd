// Rows that wait to be read, first in and first out. Beyond a bound they wait in a temporary file that has no name.
#pragma once

#include <QDataStream>
#include <QTemporaryFile>
#include <QVariant>

#include <deque>
#include <optional>

namespace diwan {

class RowSpool {
public:
    /// All are added before the first is taken.
    void add(QVariantList row);
    /// False at their end.
    bool take(QVariantList& row);

private:
    void requireSound() const;

    std::deque<QVariantList> m_inMemory;
    std::optional<QTemporaryFile> m_file;
    std::optional<QDataStream> m_stream;
    qint64 m_inFile = 0;
    bool m_isRewound = false;
};

} // namespace diwan
