// Imports a file of running contracts: a row is one contract, with what had been paid on the day that it moves in.
#pragma once

#include "services/contracts/contract_request.h"
#include "services/imports/row_importer.h"

namespace diwan {

class ContractImporter final : public RowImporter {
public:
    static QList<Field> fields();

    /// `movedIn` is for rows that give no date of their own.
    ContractImporter(ImportPass& importPass, QDate movedIn);

    void read(const Record& record) override;
    void sift(const Reader& reader) override;
    qint64 store(Transaction& tx) override;
    void endChunk() override;

private:
    struct Row {
        Record record;
        ContractRequest::Valid valid;
        Money outstanding;
    };

    [[nodiscard]] std::optional<Row> rowOf(const Record& record, Violations& violations) const;

    QDate m_movedIn;
    std::vector<Row> m_rows;
    QHash<qint64, qint64> m_above; ///< A hash of each row's number, with one of the rest. At most one for each row.
};

} // namespace diwan
