// OFX 1 and 2: the statements of bank and card accounts. They state a closing balance, and no opening one.
#pragma once

#include "services/files/bank_file_reader.h"
#include "services/files/ofx_tags.h"

namespace diwan {

class OfxReader final : public BankFileReader {
public:
    OfxReader(FileBlocks& blocks, const QString& encoding);

private:
    std::optional<Entry> nextEntry() override;
    [[nodiscard]] bool isInStatement() const;
    void begin(const QString& name);
    void takeValue(const QString& name, const QString& text);
    void takeValueOfEntry(const QString& name, const QString& text);
    void endBalance();

    OfxTags m_tags;
    QStringList m_open; ///< The elements around the one in hand.
    std::optional<Entry> m_entry;
    Entry m_balance;
    QString m_currency;
};

} // namespace diwan
