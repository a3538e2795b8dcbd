#include "services/oversight/check_service.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/ledger/ledger_checks.h"
#include "services/operations/approval_records.h"
#include "services/operations/declared_operations.h"
#include "services/oversight/evidence_service.h"

namespace diwan {

CheckService::CheckService(OperationChain& chain, const EvidenceService& evidence,
                           const std::vector<Inspection>& ofRecords)
    : m_chain(chain)
    , m_evidence(evidence)
    , m_inspections{journalProblems, operatorProblems, approvalProblems}
{
    m_inspections.insert(m_inspections.end(), ofRecords.begin(), ofRecords.end());
}

Task<CheckResult> CheckService::examine()
{
    return m_chain.read(declared("book.check"), [this](const Reader& reader) {
        CheckResult result;
        const auto attempt = [&result](const std::function<void()>& step) {
            CallContext::current().throwIfStopRequested();
            try {
                step();
            } catch (const Error& error) {
                if (error.code() == noConnectionCode)
                    throw;
                // What cannot even be read is a finding, and must not hide the others.
                result.problems += error.summary();
            } catch (const std::out_of_range&) {
                result.problems += Text::tr("A record refers to one that is missing.");
            }
        };
        QList<Checkpoint> checkpoints;
        attempt([&] { checkpoints = m_evidence.notary().checkpoints(); });
        attempt([&] { m_evidence.notary().requireUsableKey(); });
        attempt([&] { result.problems += Book::storageProblems(reader); });
        attempt([&] { result.chain = verifyAuditChain(reader, checkpoints); });
        if (!result.chain.isSound())
            result.problems += result.chain.problem;
        for (const Inspection& inspect : m_inspections)
            attempt([&] { result.problems += inspect(reader); });
        result.problems.removeDuplicates();
        return result;
    });
}

Task<QStringList> CheckService::check()
{
    co_return (co_await examine()).problems;
}

} // namespace diwan
