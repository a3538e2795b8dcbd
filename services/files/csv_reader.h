// Splits text into rows and cells. It follows RFC 4180, and keeps a stray quote from swallowing the rows below it.
#pragma once

#include "services/files/row_source.h"
#include "services/files/text_stream.h"

#include <optional>

namespace diwan {

class CsvReader final : public RowSource {
public:
    /// Starts at the top of the file. A first line such as "sep=;" overrides `separator`.
    CsvReader(FileBlocks& blocks, const QString& encoding, QChar separator);

    bool next(FileRow& row) override;

    [[nodiscard]] QChar separator() const { return m_separator; }
    [[nodiscard]] bool isDamaged() const override { return m_stream.isDamaged(); }

private:
    void fill();
    void takeSeparatorLine();
    void readRow(FileRow& row);
    QString readCell(FileRow& row);
    std::optional<QString> readQuoted(qsizetype opening, FileRow& row);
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
