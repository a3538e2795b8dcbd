// Zakat runs in the book: each holder's result, and the totals that a finished run ends with.
#pragma once

#include "models/paging/page.h"
#include "services/jobs/job.h"
#include "services/zakat/account_records.h"
#include "services/zakat/nisab_cache.h"

namespace diwan {

/// That of its job, until it has finished.
enum class RunStatus {
    Running,
    Draft, ///< Finished. Only such a run has totals, and results that count.
    Stopped,
    Failed,
    Interrupted,
    Abandoned,
};
template <>
inline constexpr std::array codes<RunStatus>{"running", "draft", "stopped", "failed", "interrupted", "abandoned"};

/// Published when a run is begun or finished. JobChanged tells of what happens between.
struct ZakatRunChanged {
    RunId id;
};

struct ZakatRun {
    RunId id;
    QDate date;
    QDateTime started;
    RunStatus status = RunStatus::Running;
    qint64 assessed = 0; ///< Holders, counted once in each of their currencies.
    qint64 liable = 0;
    Totals due;
    JobId job;
    bool wasResumed = false; ///< Known only to the call that finishes it.
    bool isOutdated = false; ///< Balances or prices came between its start and its end, and it did not count them.
};

QString outdatedRunWarning();

struct PoolResult {
    Pool pool;
    Assessment assessment;
};

struct CurrencyTotal {
    PriceId price;
    Money nisab;
    qint64 assessed = 0;
    qint64 liable = 0;
    Money due;
};

struct ListedResult {
    qint64 id = 0;
    QString holder;
    QString holderReference; ///< The holder's id in the imported file, or else the number of their one account.
    qint64 accounts = 0;
    Assessment assessment;
};

struct ResultFilter {
    QString text; ///< Part of the holder's name or reference.
    bool isLiableOnly = false;
};

RunId insertRun(Transaction& tx, QDate date, const ZakatPolicy& policy, JobId job);
void insertResults(Transaction& tx, RunId run, const std::vector<PoolResult>& results);
void finishRun(Transaction& tx, RunId run, const std::map<Currency, CurrencyTotal>& totals, bool isOutdated);

Page<ZakatRun> listRuns(const Reader& reader, const Claims& claims, const PageRequest& page);
/// With no id, the latest that finished.
std::optional<ZakatRun> findRun(const Reader& reader, const Claims& claims, RunId id);
/// In the order in which the holders were imported. It also sorts by holder, base and due.
Page<ListedResult> listResults(const Reader& reader, RunId run, const ResultFilter& filter, const PageRequest& page);

/// Finished runs whose totals are not those of their results.
QStringList zakatProblems(const Reader& reader);

} // namespace diwan
