// SWIFT MT940, as banks really write it. Each :20: is a statement, and each :61: an entry.
#pragma once

#include "services/files/bank_file_reader.h"

namespace diwan {

class Mt940Reader final : public BankFileReader {
public:
    Mt940Reader(FileBlocks& blocks, const QString& encoding, QDate today);

private:
    struct Tagged {
        QString tag;
        QStringList lines;
    };

    std::optional<Entry> nextEntry() override;
    std::optional<QString> nextLine();
    std::optional<Tagged> nextField();
    [[nodiscard]] StatedBalance readBalance(const QString& line) const;
    [[nodiscard]] Entry readEntry(const QStringList& lines) const;
    static void addDetails(Entry& entry, const QStringList& lines);
    [[nodiscard]] QDate dayOf(QStringView digits) const;

    QDate m_today;
    QString m_text;
    qsizetype m_at = 0;
    bool m_hasMore = true;
    std::optional<Tagged> m_begun; ///< Its first line has been read.
    std::optional<Tagged> m_ahead; ///< It showed that the last entry was complete.
    QString m_currency;
};

} // namespace diwan
