// Zakat runs in the book, with the totals that a finished one ends with, and the decision on it.
#pragma once

#include "models/paging/page.h"
#include "services/jobs/job.h"
#include "services/storage/claims.h"
#include "services/zakat/book_view.h"
#include "services/zakat/policy_records.h"

namespace diwan {

/// That of its job, until it has finished.
enum class RunStatus { Running, Draft, Approved, Discarded, Stopped, Failed, Interrupted, Abandoned };
template <>
inline constexpr std::array codes<RunStatus>{"running", "draft",  "approved",    "discarded",
                                             "stopped", "failed", "interrupted", "abandoned"};

/// Published when a run is begun, finished or decided. JobChanged tells of what happens between.
struct ZakatRunChanged {
    RunId id;
};

struct ZakatRunDecided {};

struct ZakatRun {
    RunId id;
    QDate date;
    NamedPolicy policy;
    BookView view;
    QDateTime started;
    RunStatus status = RunStatus::Running;
    qint64 assessed = 0; ///< Holders, counted once in each currency that is not pooled.
    qint64 liable = 0;
    qint64 exceptions = 0; ///< Results that have any.
    Totals due;
    JobId job;
    bool wasResumed = false; ///< Known only to the call that finishes it.
    bool isOutdated = false; ///< Of a draft that was read by itself: see BookView::isOutdated().

    /// Only such a run has totals, and results that count.
    [[nodiscard]] bool isFinished() const
    {
        return status == RunStatus::Draft || status == RunStatus::Approved || status == RunStatus::Discarded;
    }
};

QString outdatedRunWarning();
QString titleOf(RunStatus status);

struct CurrencyTotal {
    qint64 assessed = 0;
    qint64 liable = 0;
    Money due;
    qint64 exceptions = 0;
};

/// The tables and the condition of the results of approved runs: decisions `d`, runs `u` and results `r`.
inline constexpr QLatin1String approvedResultsSql("zakat_decision d CROSS JOIN zakat_run u CROSS JOIN zakat_result r "
                                                  "WHERE d.approved = 1 AND u.id = d.run_id AND r.run_id = d.run_id");
/// The same, for those that charge something.
inline const QString chargesSql = approvedResultsSql + " AND r.due > 0";

/// 14460901, so that SQL can compare years.
qint64 numberOfHijri(HijriDate date);
HijriDate hijriOfNumber(qint64 number);

RunId insertRun(Transaction& tx, const BookView& view, const NamedPolicy& policy, JobId job);
void finishRun(Transaction& tx, RunId run, const std::map<Currency, CurrencyTotal>& totals);

Page<ZakatRun> listRuns(const Reader& reader, const Claims& claims, const PageRequest& page);
std::optional<ZakatRun> findRun(const Reader& reader, const Claims& claims, RunId id);
/// With no id, the latest that finished. Refuses one that did not.
ZakatRun requireFinishedRun(const Reader& reader, const Claims& claims, RunId id);
/// The latest that finished and was not discarded, of those before `before` if that is given.
std::optional<ZakatRun> latestStandingRun(const Reader& reader, const Claims& claims, RunId before = {});

/// Of any approved run, up to that decision.
QDate lastApprovedDay(const Reader& reader, qint64 lastDecision = std::numeric_limits<qint64>::max());

/// Finished runs whose totals are not those of their results.
QStringList zakatProblems(const Reader& reader);

} // namespace diwan
