#include "services/monitoring/history/sample_store.h"

#include "services/monitoring/history/stretch_text.h"

#include <map>

namespace diwan {

namespace {

/// True if it made a new row.
bool addToRow(Transaction& tx, qint64 stepMs, qint64 slotMs, Stretch stretch)
{
    bool isNew = true;
    if (Rows row = tx.query("SELECT figures FROM sample WHERE step = ? AND at = ?", {stepMs, slotMs}); row.next()) {
        isNew = false;
        if (const std::optional<Stretch> stored = unpackStretch(row.text(0)))
            stretch += *stored;
    }
    tx.execute("INSERT INTO sample (step, at, figures) VALUES (?, ?, ?) "
               "ON CONFLICT (step, at) DO UPDATE SET figures = excluded.figures",
               {stepMs, slotMs, packStretch(stretch)});
    return isNew;
}

// By id, not by time, so that a wrong clock can neither empty a tier nor make it grow.
void trimTier(Transaction& tx, Tier tier)
{
    tx.execute("DELETE FROM sample WHERE step = ? AND id <= "
               "(SELECT id FROM sample WHERE step = ? ORDER BY id DESC LIMIT 1 OFFSET ?)",
               {tier.step.count(), tier.step.count(), tier.mostRows()});
}

bool reachesBackTo(const Reader& reader, Tier tier, qint64 ms)
{
    if (reader.integer("SELECT at FROM sample WHERE step = ? ORDER BY id LIMIT 1", {tier.step.count()}) <= ms)
        return true;
    const bool hasLostNothing =
        reader.integer("SELECT COUNT(*) FROM sample WHERE step = ?", {tier.step.count()}) < tier.mostRows();
    return hasLostNothing;
}

} // namespace

void storeStretches(Transaction& tx, const std::vector<Stretch>& stretches)
{
    for (const Tier tier : sampleTiers) {
        std::map<qint64, Stretch> bySlot;
        for (const Stretch& stretch : stretches) {
            if (const auto [slot, isFirst] = bySlot.try_emplace(stretch.slotMs(tier.step.count()), stretch); !isFirst)
                slot->second += stretch;
        }
        bool hasGrown = false;
        for (auto& [slotMs, stretch] : bySlot)
            hasGrown = addToRow(tx, tier.step.count(), slotMs, std::move(stretch)) || hasGrown;
        if (hasGrown)
            trimTier(tx, tier);
    }
}

Tier tierFor(const Reader& reader, qint64 stepMs, qint64 fromMs)
{
    size_t index = sampleTiers.size() - 1;
    while (index > 0 && stepMs % sampleTiers.at(index).step.count() != 0)
        --index;
    while (sampleTiers.at(index).kept < sampleTiers.back().kept
           && !reachesBackTo(reader, sampleTiers.at(index), fromMs))
        ++index;
    return sampleTiers.at(index);
}

void readStretches(const Reader& reader, Tier tier, qint64 fromMs, qint64 toMs,
                   const std::function<void(Stretch)>& take)
{
    const qint64 stepMs = tier.step.count();
    for (Rows row = reader.query("SELECT figures FROM sample WHERE step = ? AND at > ? AND at < ? ORDER BY at LIMIT ?",
                                 {stepMs, fromMs - stepMs, toMs, tier.mostRows()});
         row.next();) {
        if (std::optional<Stretch> stretch = unpackStretch(row.text(0)))
            take(std::move(*stretch));
    }
}

qint64 samplesStoredBy(const Reader& reader, const QString& run)
{
    return reader.integer("SELECT samples FROM sample_run WHERE run = ?", {run});
}

void noteSamplesStored(Transaction& tx, const QString& run, qint64 count)
{
    constexpr int mostRuns = 1'000;
    tx.execute("DELETE FROM sample_run WHERE run = ? OR id <= (SELECT MAX(id) FROM sample_run) - ?", {run, mostRuns});
    tx.execute("INSERT INTO sample_run (run, samples) VALUES (?, ?)", {run, count});
}

} // namespace diwan
