#include "services/zakat/run_decision.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

namespace diwan {

namespace {

void requireDraft(const ZakatRun& run)
{
    if (run.status != RunStatus::Draft) {
        throw Error::refused("not-a-draft", Text::tr("Zakat run %1 is not a draft: it is already %2, which is final.")
                                                .arg(QString::number(run.id.value), wordFor(run.status)));
    }
}

// The draft has allowed for the approvals in its view, so only later ones can clash with it.
RunId clashingRun(const Reader& reader, const ZakatRun& run)
{
    const ZakatPolicy& policy = run.policy.rules;
    const QString isSameYear = policy.hasHawl()
                                   ? QString("r.hijri > own.hijri - 10000")
                                   : QString("r.hijri / 10000 = own.hijri / 10000 OR r.date = own.date "
                                             "OR u.hawl = 1 AND r.hijri BETWEEN own.hijri - 9999 AND own.hijri + 9999");
    const qint64 ofSameHolder =
        reader.integer("SELECT r.run_id FROM " + chargesSql
                           + " AND d.id > ? AND EXISTS (SELECT 1 FROM zakat_result own WHERE own.run_id = ? "
                             "AND own.holder_id = r.holder_id AND own.due > 0 AND (own.currency = r.currency OR "
                             "u.pooled = 1 OR ? = 1) "
                             "AND ("
                           + isSameYear + ")) LIMIT 1",
                       {run.view.lastDecision, run.id, policy.currencies == CurrencyRule::Pooled});
    // If an account changed holder after either began, the two may know it under different holders.
    return {ofSameHolder != 0
                ? ofSameHolder
                : reader.integer("SELECT d.run_id FROM zakat_decision d WHERE d.approved = 1 AND d.id > ? "
                                 "AND EXISTS (SELECT 1 FROM account_move WHERE last_run >= d.run_id "
                                 "OR last_run >= ?) LIMIT 1",
                                 {run.view.lastDecision, run.id})};
}

void requireSomeoneNew(const Reader& reader, const ZakatRun& run)
{
    if (run.liable > 0)
        return;
    const qint64 hijri =
        reader.integer("SELECT hijri FROM zakat_result WHERE run_id = ? AND verdict = 'covered' LIMIT 1", {run.id});
    if (hijri != 0) {
        throw Error::refused(
            "already-charged",
            Text::tr("Zakat run %1 has nothing to approve: those who reach the nisab are already approved "
                     "for the Hijri year %2.")
                .arg(run.id.value)
                .arg(hijriOfNumber(hijri).year));
    }
}

void decide(Transaction& tx, const ZakatRun& run, bool isApproved)
{
    tx.insert({"zakat_decision", {"run_id", "approved"}}, {run.id, isApproved});
    tx.publish(ZakatRunChanged{run.id});
    tx.publish(ZakatRunDecided());
}

} // namespace

void requireApprovable(const Reader& reader, const ZakatRun& run, IfOutdated ifOutdated)
{
    requireDraft(run);
    if (const RunId other = clashingRun(reader, run)) {
        throw Error::refused(
            "already-charged",
            Text::tr("Run %1 was approved after run %2 was made, and the two could charge a holder twice "
                     "for one year. Run zakat again.")
                .arg(other.value)
                .arg(run.id.value));
    }
    requireSomeoneNew(reader, run);
    if (run.isOutdated && ifOutdated == IfOutdated::Refuse)
        throw Error::refused("outdated",
                             Text::tr("Run %1 is outdated. %2").arg(run.id.value).arg(outdatedRunWarning()));
}

void approveRun(Transaction& tx, const ZakatRun& run)
{
    decide(tx, run, true);
}

void discardRun(Transaction& tx, const ZakatRun& run)
{
    requireDraft(run);
    decide(tx, run, false);
}

} // namespace diwan
