#include "services/contracts/contract_chunks.h"

namespace diwan {

namespace {

Rows selectWhere(const Reader& reader, const ContractQuery& query, const QString& also, const Values& more)
{
    Values values = query.values;
    values.insert(values.end(), more.begin(), more.end());
    return reader.query("SELECT s.contract_id FROM contract_standing s WHERE (" + query.condition + ") AND " + also,
                        values);
}

ContractIds nextContracts(const Reader& reader, const ContractQuery& query, qint64 after, int size)
{
    return selectWhere(reader, query, "s.contract_id > ? ORDER BY s.contract_id LIMIT ?", {after, size})
        .firstColumn<QList<ContractId>>();
}

Task<ChunkResult> processSpan(Book* book, ContractQuery query, ChunkSpan span,
                              std::function<Task<ChunkResult>(ContractIds)> process)
{
    co_return co_await process(co_await book->read("contracts.next", [&](const Reader& reader) {
        return selectWhere(reader, query, "s.contract_id > ? AND s.contract_id <= ? ORDER BY s.contract_id",
                           {span.after, span.upTo})
            .firstColumn<QList<ContractId>>();
    }));
}

} // namespace

qint64 ContractQuery::count(const Reader& reader) const
{
    return reader.integer("SELECT COUNT(*) FROM contract_standing s WHERE " + condition, values);
}

bool ContractQuery::holdsFor(const Reader& reader, ContractId contract) const
{
    return selectWhere(reader, *this, "s.contract_id = ?", {contract}).next();
}

ChunkWork<ContractIds> ContractQuery::inChunks(Book& book, int size) const
{
    ChunkWork<ContractIds> work;
    work.open = [&book, query = *this](JobRun* job) {
        // What earlier attempts have read may no longer meet the condition, so only the rest is counted.
        return book.read("contracts.count", [query, done = job->step()](const Reader& reader) {
            ContractQuery rest{u'(' + query.condition + ") AND s.contract_id > ?", query.values};
            rest.values.emplace_back(done.position);
            return done.read + rest.count(reader);
        });
    };
    work.read = [&book, query = *this, size](qint64 after) {
        return book.read("contracts.next", [query, size, after](const Reader& reader) {
            const ContractIds ids = nextContracts(reader, query, after, size);
            return ids.isEmpty() ? std::nullopt : std::optional(Chunk<ContractIds>{ids, ids.size(), ids.last().value});
        });
    };
    work.process = [](ContractIds ids, Skips*) { return taskOf([ids = std::move(ids)] { return ids; }); };
    return work;
}

SharedWork ContractQuery::inSharedChunks(Book& book, int size,
                                         std::function<Task<ChunkResult>(ContractIds)> process) const
{
    const auto cut = [query = *this, size](const Reader& reader, qint64 after) {
        const ContractIds ids = nextContracts(reader, query, after, size);
        return ids.isEmpty() ? std::nullopt : std::optional(ids.last().value);
    };
    return {inChunks(book, size).open, cut, [&book, query = *this, process = std::move(process)](ChunkSpan span) {
                return processSpan(&book, query, span, process);
            }};
}

} // namespace diwan
