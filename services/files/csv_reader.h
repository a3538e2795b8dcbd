// Splits text into rows and cells. It follows RFC 4180, and keeps a stray quote from swallowing the rows below it.
#pragma once

#include "services/files/text_stream.h"

#include <QStringList>

#include <optional>

namespace diwan {

struct CsvRow {
    qint64 number = 0; ///< As a spreadsheet numbers it.
    QStringList cells;
    bool hasOpenQuote = false;
};

class CsvReader {
public:
    /// Starts at the top of the file. A first line such as "sep=;" overrides `separator`.
    CsvReader(FileBlocks& blocks, const QString& encoding, QChar separator);

    /// The next row that is neither empty nor a ruled line. False at the end.
    bool next(CsvRow& row);

    [[nodiscard]] QChar separator() const { return m_separator; }
    [[nodiscard]] bool isDamaged() const { return m_stream.isDamaged(); }

private:
    void fill();
    void takeSeparatorLine();
    void readRow(CsvRow& row);
    QString readCell(CsvRow& row);
    std::optional<QString> readQuoted(qsizetype opening, CsvRow& row);
    QString readPlain();
    void skipLineEnd();
    [[nodiscard]] qsizetype afterPadding(qsizetype at) const;
    [[nodiscard]] bool endsCell(qsizetype at) const;

    TextStream m_stream;
    QChar m_separator;
    QString m_text;
    qsizetype m_at = 0;
    qint64 m_row = 0;
    bool m_hasMore = true;
};

} // namespace diwan
