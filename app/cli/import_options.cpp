#include "app/cli/import_options.h"

#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "app/cli/shared_reports.h"

namespace diwan {

QList<Parameter> importParameters()
{
    return {{"FILE", {}, Text::tr("Its format is told from its contents"), required},
            {"--map", "FIELD=HEADER", Text::tr("Read a field from this column; may be repeated"),
             Parameter::Kind::Repeated},
            {"--currency", "CODE", Text::tr("For rows that name none; the book's by default")},
            {"--date-order", "ORDER", Text::tr("dmy, mdy or ymd, where the file does not show which")},
            {"--decimal-mark", "MARK", Text::tr("A point or a comma, where the file does not show which")},
            {"--encoding", "NAME", Text::tr("Such as windows-1256, where it cannot be told")},
            {"--sheet", "NAME", Text::tr("Of a workbook: its name or number, where several have a table")},
            {"--mapping", "NAME", Text::tr("Read the file as one that was saved under this name")},
            {"--save-mapping", "NAME", Text::tr("Keep the way in which it was read, for the next file")},
            choiceOf<Matches>(
                {"--matches", "ANSWER", Text::tr("skip or import rows that look like those of an earlier file")}),
            {"--dry-run", {}, Text::tr("Report what would happen, and store nothing"), flag},
            {"--skip-bad-rows", {}, Text::tr("Import the other rows even if some are bad"), flag},
            {"--skip-limit", "N", Text::tr("The same, if no more than this many are bad")},
            {"--rejects", "FILE", Text::tr("Save the bad rows here, to mend")}};
}

ImportRequest importRequestOf(const Invocation& call)
{
    return {.path = call["FILE"],
            .reading = {.mapping = parseMapping(call.arguments().given.value("--map")),
                        .currency = call["--currency"],
                        .dateOrder = call["--date-order"],
                        .decimalMark = call["--decimal-mark"],
                        .encoding = call["--encoding"],
                        .sheet = call["--sheet"]},
            .matches = call["--matches"],
            .rejectsPath = call["--rejects"],
            .isDryRun = call.has("--dry-run"),
            .skipsBadRows = call.has("--skip-bad-rows"),
            .skipLimit = call["--skip-limit"],
            .mapping = call["--mapping"],
            .saveMappingAs = call["--save-mapping"]};
}

Report importReport(const ImportReport& done, const QString& totalLabel)
{
    const FileLayout& layout = done.layout;
    QJsonObject columns;
    for (const auto& [field, header] : layout.columns.asKeyValueRange())
        columns.insert(field, header);
    QJsonArray notes;
    for (const RowNote& note : done.notes)
        notes += QJsonObject{{"row", note.row}, {"reason", note.reason}};

    Report report;
    if (done.isDryRun)
        report.say(Text::tr("A dry run: nothing was stored."));
    if (done.resumedAfter) {
        report.say(Text::tr("Resumed job %1, which had dealt with %2 rows. The counts include them.")
                       .arg(done.job.value)
                       .arg(*done.resumedAfter));
    }
    report.say(describeLayout(layout));
    for (const QString& warning : done.warnings)
        report.say(Text::tr("Warning: %1").arg(warning));
    return report.add("warnings", {}, QJsonArray::fromStringList(done.warnings))
        .add("dry_run", {}, done.isDryRun)
        .add("job", Text::tr("Job"), done.job ? QJsonValue(done.job.value) : QJsonValue())
        .add("resumed", {}, done.resumedAfter.has_value())
        .add("resumed_after", {}, done.resumedAfter.value_or(0))
        .add("layout", {},
             QJsonObject{{"format", codeOf(layout.format)},
                         {"sheet", layout.sheet.isEmpty() ? QJsonValue() : layout.sheet},
                         {"encoding", layout.encoding},
                         {"separator", layout.separator.isNull() ? QJsonValue() : QString(layout.separator)},
                         {"decimal_mark", QString(layout.decimalMark)},
                         {"date_order", layout.dateOrder.isEmpty() ? QJsonValue() : layout.dateOrder},
                         {"columns", columns}})
        .add("rows", Text::tr("Rows"), layout.rows)
        .add("imported", Text::tr("Imported"), done.imported)
        .add("duplicates", Text::tr("Duplicates"), done.duplicates)
        .add("skipped", Text::tr("Skipped"), done.skipped)
        .add("rejected", Text::tr("Rejected"), done.rejected)
        .add("pending", done.pending > 0 ? Text::tr("Pending") : QString(), done.pending)
        .add("counts", {}, countsAsJson(done))
        .add("totals", totalLabel, done.totals)
        .add("first_date", Text::tr("First date"), done.firstDate)
        .add("last_date", Text::tr("Last date"), done.lastDate)
        .add("notes_left_out", done.notesLeftOut > 0 ? Text::tr("Notes left out") : QString(), done.notesLeftOut)
        .addTable("notes", {{"row", Text::tr("Row"), figures}, {"reason", Text::tr("Note")}}, notes);
}

} // namespace diwan
