// Imports a file of accounts: a row is one account's balance on one day.
#pragma once

#include "models/parties/person.h"
#include "services/imports/row_importer.h"

#include <memory_resource>
#include <unordered_map>

namespace diwan {

class AccountImporter final : public RowImporter {
public:
    static QList<Field> fields();

    using RowImporter::RowImporter;

    void read(const Record& record) override;
    void sift(const Reader& reader) override;
    qint64 store(Transaction& tx) override;
    void endChunk() override;
    void endPass() override;

private:
    struct Row {
        Record record;
        QString number;
        Person holder; ///< With no reference, the account stays with the holder that it has.
        Money balance;
        QDate date;
        bool hasNewBalance = true;
    };
    struct StoredAccount {
        qint64 id = 0;
        std::optional<Currency> currency;
        Person holder;
        PartyId holderId;
    };
    struct AccountAbove {
        Currency currency;
        size_t holderHash = 0;
    };

    bool agreesWithRowsAbove(const Row& row);
    bool isNews(Row& row, const Reader& reader);

    std::vector<Row> m_rows;
    qint64 m_corrections = 0;
    qint64 m_moves = 0;
    qint64 m_lateRows = 0;
    QHash<QString, StoredAccount> m_stored; ///< Those of the chunk in hand, by number.
    // By a hash of the number, and of the number and day. They hold at most an entry for each row of the file.
    std::pmr::monotonic_buffer_resource m_arena; ///< Their nodes would otherwise fragment the heap under each chunk.
    std::pmr::unordered_map<qint64, AccountAbove> m_accountsAbove{&m_arena};
    std::pmr::unordered_map<qint64, qint64> m_balancesAbove{&m_arena};
};

} // namespace diwan
