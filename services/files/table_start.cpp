#include "services/files/table_start.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"
#include "services/files/csv_reader.h"
#include "services/files/file_limits.h"
#include "services/files/record_format.h"
#include "services/files/sheet_reader.h"

namespace diwan {

namespace {

// The best header so far under one separator, and how well the rows below bear it out.
struct HeaderCandidate {
    TableStart start;
    qsizetype filledCells = 0;
    qint64 rowsAsWide = 0;
    qint64 rowsWithValues = 0;

    // Where no header is known, the first row of several cells is the likeliest to show the operator.
    [[nodiscard]] auto merit() const
    {
        return std::tuple(start.match.isComplete(), start.match.score, std::min<qsizetype>(filledCells, 3));
    }
};

HeaderCandidate candidateFrom(const FileRow& row, QChar separator, const HeaderMatcher& matcher)
{
    HeaderCandidate candidate{{separator, row.number}};
    for (const QString& cell : row.cells) {
        candidate.start.headers << bareText(cell).toString().simplified();
        candidate.filledCells += candidate.start.headers.last().isEmpty() ? 0 : 1;
    }
    candidate.start.match = matcher.match(candidate.start.headers);
    return candidate;
}

/// None for a field of text, or one that has no column.
std::optional<MappedColumn> valueColumnOf(const Field& field, const HeaderMatch& match)
{
    if (!match.columns.contains(field.name) || !(isNumericKind(field.kind) || isDateKind(field.kind)))
        return std::nullopt;
    return MappedColumn{.index = match.columns.value(field.name), .kind = field.kind, .suffix = field.suffix};
}

// It has a number or a date, every one that is required, and nothing else in their columns.
bool bearsOutHeader(const FileRow& row, const HeaderMatch& match, const QList<Field>& fields)
{
    bool holdsAny = false;
    for (const Field& field : fields) {
        const std::optional<MappedColumn> column = valueColumnOf(field, match);
        if (!column || (field.need != Field::Need::Required && cellAt(row.cells, column->index).isEmpty()))
            continue;
        if (!column->holdsValueIn(row))
            return false;
        holdsAny = true;
    }
    return holdsAny;
}

bool mayBeYear(QStringView cell)
{
    return cell.size() == 4 && cell.toInt() >= 1300 && cell.toInt() <= 2100;
}

// Where no column goes by its name, a row with a date or an amount is no header. A year may well be one.
bool isFirstRecord(const FileRow& row, const HeaderMatch& match, const QList<Field>& fields)
{
    return match.isComplete() && !match.usesNames && std::ranges::any_of(fields, [&](const Field& field) {
               const std::optional<MappedColumn> column = valueColumnOf(field, match);
               return column && column->holdsValueIn(row) && !mayBeYear(cellAt(row.cells, column->index));
           });
}

void searchForHeader(RowSource& reader, QChar separator, const HeaderMatcher& matcher, HeaderCandidate& best)
{
    // A summary above the table can look like a header with one row. One with more rows is the table itself.
    constexpr qint64 rowsThatConfirm = 2;
    FileRow row;
    for (qint64 seen = 0; seen < FileLimits::rowsToHeader && reader.next(row); ++seen) {
        if (best.rowsWithValues < rowsThatConfirm) {
            if (HeaderCandidate next = candidateFrom(row, separator, matcher); next.merit() > best.merit()) {
                best = std::move(next);
                best.start.hasHeader = !isFirstRecord(row, best.start.match, matcher.fields());
                if (best.start.hasHeader)
                    continue;
            }
        }
        best.rowsAsWide += row.cells.size() == best.start.headers.size() ? 1 : 0;
        best.rowsWithValues +=
            best.start.match.isComplete() && bearsOutHeader(row, best.start.match, matcher.fields()) ? 1 : 0;
    }
}

void requireTable(const HeaderCandidate& best, FileBlocks& blocks, const QString& encoding)
{
    FileRow firstRow;
    if (best.filledCells == 0 || !CsvReader(blocks, encoding, best.start.separator).next(firstRow))
        throw Error::refused("not-a-table", Text::tr("The file is empty."));
    const QStringView first = bareText(firstRow.cells.first());
    const bool isMarkup = first.startsWith(u'<') || first.startsWith(u'{') || first == u"[" || first.startsWith(u"[{");
    if (isMarkup && best.rowsWithValues == 0)
        throw Error::refused(
            "not-a-table",
            Text::tr("This is a web page, JSON, or XML other than camt.053 and OFX. Open it, and save it as CSV."));
    if (best.start.match.score == 0 && best.filledCells < 2) {
        throw Error::refused("not-a-table",
                             Text::tr("No table was found: no row has headers parted by commas, semicolons, tabs or "
                                      "bars. Save it as CSV."));
    }
}

QList<Workbook::Sheet> sheetsToSearch(const Workbook& workbook, const QString& wanted)
{
    const QList<Workbook::Sheet>& all = workbook.sheets();
    QStringList names;
    QList<Workbook::Sheet> inView;
    for (const Workbook::Sheet& sheet : all) {
        if (!wanted.isEmpty() && sheet.name.trimmed().compare(wanted, Qt::CaseInsensitive) == 0)
            return {sheet};
        names += sheet.name;
        if (!sheet.isHidden)
            inView += sheet;
    }
    if (wanted.isEmpty())
        return inView.isEmpty() ? all : inView;
    if (const int position = wanted.toInt(); position >= 1 && position <= all.size())
        return {all[position - 1]};
    throw Error::refused("unknown-sheet", Text::tr("--sheet names a sheet that the workbook lacks."),
                         {{"--sheet", wanted, Text::tr("Its sheets are: %1.").arg(names.join(u", "))}});
}

} // namespace

TableStart findTableStart(const Workbook& workbook, const QString& sheet, const HeaderMatcher& matcher)
{
    const auto meritOf = [](const HeaderCandidate& each) { return std::tuple(each.rowsWithValues > 0, each.merit()); };
    HeaderCandidate best;
    QList<Violation> withTables;
    for (const Workbook::Sheet& each : sheetsToSearch(workbook, sheet.trimmed())) {
        HeaderCandidate candidate;
        const OpenRows open = SheetReader::opener(workbook, each);
        searchForHeader(*open(), {}, matcher, candidate);
        candidate.start.sheet = each.name;
        candidate.start.open = open;
        if (candidate.rowsWithValues > 0)
            withTables += Violation{"--sheet", each.name, Text::tr("This sheet has a table that could be meant.")};
        if (meritOf(candidate) > meritOf(best))
            best = std::move(candidate);
    }
    if (withTables.size() > 1) {
        throw Error::refused("ambiguous-sheet", Text::tr("More than one sheet could be imported. Choose with --sheet."),
                             withTables);
    }
    if (best.filledCells == 0)
        throw Error::refused("not-a-table", Text::tr("The sheet is empty."));
    return best.start;
}

TableStart findTableStart(FileBlocks& blocks, const QString& encoding, const HeaderMatcher& matcher)
{
    HeaderCandidate best;
    std::exception_ptr passedLimit;
    for (const QChar separator : QStringView(u",;\t|")) {
        CsvReader reader(blocks, encoding, separator);
        HeaderCandidate candidate;
        try {
            searchForHeader(reader, reader.separator(), matcher, candidate);
        } catch (const Error& error) {
            // Under the wrong separator a whole row is one cell, so a limit says nothing yet.
            if (error.code() != u"limit")
                throw;
            passedLimit = passedLimit ? passedLimit : std::current_exception();
        }
        if (std::tuple(candidate.merit(), candidate.rowsAsWide) > std::tuple(best.merit(), best.rowsAsWide))
            best = std::move(candidate);
    }
    if (passedLimit && !best.start.match.isComplete())
        std::rethrow_exception(passedLimit);

    requireTable(best, blocks, encoding);
    best.start.open = [&blocks, encoding, separator = best.start.separator] {
        return std::make_unique<CsvReader>(blocks, encoding, separator);
    };
    return best.start;
}

} // namespace diwan
