#include "services/ledger/ledger_service.h"

#include "models/validation/fields.h"
#include "services/operations/declared_operations.h"

namespace diwan {

QDate trialBalanceDay(const Reader& reader, const QString& date, const ValidationContext& context)
{
    Validator validator(context);
    const QDate day = validator.accept(checkDate(validator, date));
    Rows last = reader.query("SELECT MAX(date) FROM journal_entry");
    return date.isEmpty() && last.next() ? std::max(day, last.date(0)) : day;
}

LedgerService::LedgerService(OperationChain& chain, const JournalSources& sources)
    : m_chain(chain)
    , m_sources(sources)
{
}

Task<Chart> LedgerService::chart()
{
    return m_chain.read(declared("ledger.accounts"), loadChart);
}

Task<LedgerBalances> LedgerService::balances(QString date)
{
    return m_chain.read(declared("ledger.balances"), [this, date = std::move(date)](const Reader& reader) {
        return balancesOn(reader, trialBalanceDay(reader, date, m_chain.validationContext()));
    });
}

Task<Page<ListedEntry>> LedgerService::journal(JournalQuery query, PageRequest page)
{
    return m_chain.view(declared("ledger.journal"), {},
                        [this, query = std::move(query), page = std::move(page)](const Reader& reader) {
                            const JournalReader journal(reader, m_sources);
                            return journal.page(journal.check(query, m_chain.validationContext()), page);
                        });
}

Task<EntryDetails> LedgerService::entry(EntryId id)
{
    return m_chain.view(declared("ledger.entry"), {},
                        [this, id](const Reader& reader) { return JournalReader(reader, m_sources).details(id); });
}

Task<std::pair<LedgerStatement, Page<StatementLine>>> LedgerService::statement(StatementQuery query, PageRequest page)
{
    return m_chain.view(declared("ledger.statement"), {},
                        [this, query = std::move(query), page = std::move(page)](const Reader& reader) {
                            const StatementReader statement(reader, m_sources, query, m_chain.validationContext());
                            return std::pair(statement.summary(),
                                             page.limit == 0 ? Page<StatementLine>() : statement.page(page));
                        });
}

Task<Page<StatementLine>> LedgerService::statementLines(StatementQuery query, PageRequest page)
{
    return m_chain.view(declared("ledger.statement"), {},
                        [this, query = std::move(query), page = std::move(page)](const Reader& reader) {
                            return StatementReader(reader, m_sources, query, m_chain.validationContext()).page(page);
                        });
}

} // namespace diwan
