// Works a holder's zakat out, step by step: as the book stands, or again as a run saw it. Thread-safe.
#pragma once

#include "models/language/language.h"
#include "services/zakat/holding_records.h"
#include "services/zakat/nisab_cache.h"
#include "services/zakat/result_records.h"

namespace diwan {

struct WorkedResult {
    Assessment assessment;
    qint64 accounts = 0;
    QList<WorkingStep> steps;
    std::optional<MetalPrice> price; ///< Behind its nisab.
};

struct HolderWorking {
    PartyId holderId;
    QString holder;
    QString holderReference;
    QDate date;
    NamedPolicy policy;
    std::optional<ZakatRun> run;
    QList<WorkedResult> results; ///< One for each currency and year.

    [[nodiscard]] Totals due() const;
    /// Those of all its results, after one that names the policy.
    [[nodiscard]] QList<WorkingStep> steps() const;
};

class Workings {
public:
    Workings(Runtime& runtime, Book& book, NisabCache& nisab);

    /// Of the holding that has this account.
    Task<HolderWorking> ofAccount(QString account, QDate day, QString policy);
    /// Fails, and does not guess, if the working does not come to the results that the book holds.
    Task<HolderWorking> ofRun(RunId run, PartyId holder, Language language = currentLanguage());

private:
    struct Material;

    [[nodiscard]] Material gather(const Reader& reader, const BookView& view, const NamedPolicy& policy,
                                  PartyId holder) const;
    Task<HolderWorking> workOut(Material material, Language language);

    Runtime& m_runtime;
    Book& m_book;
    NisabCache& m_nisab;
};

} // namespace diwan
