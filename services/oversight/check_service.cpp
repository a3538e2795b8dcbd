#include "services/oversight/check_service.h"

#include "models/errors/error.h"
#include "services/audit/chain_verdict.h"
#include "services/ledger/ledger_checks.h"

namespace diwan {

namespace {

QStringList chainProblems(const Reader& reader)
{
    const ChainVerdict verdict = verifyAuditChain(reader);
    return verdict.isSound() ? QStringList() : QStringList{verdict.problem};
}

} // namespace

CheckService::CheckService(OperationChain& chain, const std::vector<Inspection>& ofRecords)
    : m_chain(chain)
    , m_inspections{Book::storageProblems, chainProblems, journalProblems}
{
    m_inspections.insert(m_inspections.end(), ofRecords.begin(), ofRecords.end());
}

Task<QStringList> CheckService::check()
{
    return m_chain.read(Operation("book.check"), [this](const Reader& reader) {
        QStringList problems;
        for (const Inspection& inspect : m_inspections) {
            CallContext::current().throwIfStopRequested();
            try {
                problems += inspect(reader);
            } catch (const Error& error) {
                // What cannot even be read is a finding, and must not hide the others.
                problems += error.summary();
            }
        }
        problems.removeDuplicates();
        return problems;
    });
}

} // namespace diwan
