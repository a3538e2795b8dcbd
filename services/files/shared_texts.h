// The texts that a workbook's cells refer to by number. Past the first few megabytes they wait in a temporary file that
// has no name, so that memory does not grow with them. For one thread at a time.
#pragma once

#include <QTemporaryFile>

#include <deque>

namespace diwan {

class SharedTexts {
public:
    void append(const QString& text);
    [[nodiscard]] std::optional<QString> at(qint64 index) const;

private:
    // In UTF-8, end to end.
    QByteArray m_first;
    mutable QTemporaryFile m_rest;
    std::deque<quint32> m_ends{0};
};

} // namespace diwan
