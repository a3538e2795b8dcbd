// An open book, with short ways to post to its ledger and to read it.
#pragma once

#include "models/calendar/dates.h"
#include "services/bookkeeping/manual_entry_service.h"
#include "services/funds/fund_service.h"
#include "services/ledger/ledger_service.h"
#include "services/ledger/period_service.h"
#include "tests/support/book_fixture.h"

namespace diwan {

class LedgerTest : public BookTest {
protected:
    Task<Receipt> gift(const QString& amount, const QString& date, const QString& fund = {}, const QString& by = {})
    {
        return services().donations.give(
            {.donor = {"Amina"}, .amount = amount, .fund = fund, .method = by, .date = date});
    }
    Task<ListedEntry> post(const QList<ManualLine>& lines, const QString& date = {}, const QString& key = {})
    {
        return services().manualEntries.post({.memo = "By hand", .lines = lines, .date = date, .key = key});
    }
    static QList<ManualLine> capital(const QString& amount)
    {
        return {{"assets:bank", amount}, {"equity:capital", {}, amount}};
    }

    /// "2026-06-01 Gift from Amina, receipt 2026-000001"
    QStringList journal(const JournalQuery& query = {}, const PageRequest& page = {})
    {
        QStringList entries;
        for (const ListedEntry& entry : run(services().ledger.journal(query, page)).rows)
            entries += isoText(entry.date) + u' ' + entry.record.words;
        return entries;
    }
};

} // namespace diwan
