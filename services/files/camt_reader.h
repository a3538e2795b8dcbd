// ISO 20022 camt.053, versions 02 to 08. Each Stmt is a statement, and each Ntry one entry, however many it batches.
#pragma once

#include "services/files/bank_file_reader.h"
#include "services/files/xml_reader.h"

namespace diwan {

class CamtReader final : public BankFileReader {
public:
    CamtReader(FileBlocks& blocks, const QString& encoding);

private:
    std::optional<Entry> nextEntry() override;
    QByteArray nextBlock();
    /// As XmlReader::nextBelow(), and gives the path from there, such as "Acct/Id/IBAN".
    std::optional<QString> nextPathBelow(int depth);
    void readBalance();
    void settleEnds();
    Entry readEntry();

    XmlReader m_xml;
    QMap<QString, StatedBalance> m_balances; ///< Of the statement in hand, by type.
    QStringList m_path;
    bool m_isAtStart = true;
};

} // namespace diwan
