#include "services/imports/import_undo.h"

#include "models/errors/text.h"

#include <QJsonDocument>

namespace diwan {

std::vector<RowRange> ImportUndo::addedTo(const QString& table) const
{
    std::vector<RowRange> ranges;
    std::ranges::copy_if(added, std::back_inserter(ranges), [&](const RowRange& each) { return each.table == table; });
    return ranges;
}

void noteAddedRows(Transaction& tx, JobId job, const QStringList& tables, const std::function<void()>& write)
{
    static const Table chunks{"import_chunk", {"job_id", "records", "first_id", "last_id"}};
    std::vector<RowRange> ranges;
    for (const QString& table : tables)
        ranges.push_back({table, tx.nextId({table})});
    write();
    for (const RowRange& range : ranges) {
        if (const qint64 next = tx.nextId({range.table}); next > range.first)
            tx.insert(chunks, {job, range.table, range.first, next - 1});
    }
}

QStringList laterFilesWithDuplicates(const Reader& reader, const ImportUndo& undo)
{
    QStringList jobs;
    for (Rows rows = reader.query("SELECT id, parameters, checkpoint FROM job WHERE id > ? AND kind = ? AND id NOT IN "
                                  "(SELECT job_id FROM import_undo) ORDER BY id",
                                  {undo.job.id, undo.job.kind});
         rows.next() && jobs.size() < 20;) {
        const auto jsonIn = [&rows](int column) { return QJsonDocument::fromJson(rows.text(column).toUtf8()); };
        if (jsonIn(1)["fingerprint"] != undo.job.parameters["fingerprint"]
            && jsonIn(2)["counts"]["duplicates"].toInteger() > 0)
            jobs += rows.text(0);
    }
    if (jobs.isEmpty())
        return {};
    return {Text::tr("Later imports left out rows that the book had, perhaps from this one. Import the files of these "
                     "jobs again afterwards: %1.")
                .arg(jobs.join(u", "))};
}

std::vector<RowRange> rowsAddedBy(const Reader& reader, JobId job)
{
    std::vector<RowRange> ranges;
    for (Rows rows =
             reader.query("SELECT records, first_id, last_id FROM import_chunk WHERE job_id = ? ORDER BY id", {job});
         rows.next();) {
        ranges.push_back({rows.text(0), rows.integer(1), rows.integer(2)});
    }
    return ranges;
}

} // namespace diwan
