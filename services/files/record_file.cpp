#include "services/files/record_file.h"

#include "models/errors/text.h"
#include "services/files/byte_survey.h"
#include "services/files/cell_text.h"
#include "services/files/table_survey.h"

namespace diwan {

namespace {

// Rows can be huge, so a batch ends early once it holds this much text.
constexpr qsizetype mostCharactersInBatch = 16'777'216;

// The format as far as the operator has given it.
RecordFormat formatFromOptions(const ReadOptions& options)
{
    Violations bad;
    RecordFormat format;
    format.bookCurrency = options.bookCurrency;
    format.calendar = options.calendar;
    format.thisYear = (options.today.isValid() ? options.today : QDate::currentDate()).year();
    if (!options.currency.trimmed().isEmpty())
        format.givenCurrency = bad.read("--currency", options.currency, Currency::parse);

    const QString order = options.dateOrder.trimmed().toLower();
    for (const DateOrder known : {DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd}) {
        if (order == nameOf(known))
            format.dateOrder = known;
    }
    if (order != nameOf(format.dateOrder))
        bad.add("--date-order", options.dateOrder, Text::tr("Give dmy, mdy or ymd."));

    const QString mark = options.decimalMark.trimmed();
    format.isDecimalMarkGiven = mark == u"." || mark == u",";
    if (format.isDecimalMarkGiven)
        format.decimalMark = mark.front();
    else if (!mark.isEmpty())
        bad.add("--decimal-mark", options.decimalMark, Text::tr("Give a point or a comma."));

    format.encoding = options.encoding.trimmed();
    if (!format.encoding.isEmpty() && !TextStream::knows(format.encoding))
        bad.add("--encoding", options.encoding, Text::tr("Give an encoding such as utf-8, utf-16 or windows-1256."));

    if (!bad.isEmpty())
        throw Error::refused("bad-option", Text::tr("An option of the import has a bad value."), bad.list());
    return format;
}

// Under "Amount (cents)" every cell is a good number, and would be booked a hundred times too large.
void requireWholeUnits(const QString& header, qint64 row)
{
    static const QStringList scales = foldedWords(
        u"cent cents pence minor fils halala halalas sen paise kobo 000 thousand thousands million millions "
        u"lakh lakhs crore crores ribu ribuan juta jutaan هللة بالهللة فلس بالفلس بالآلاف بالملايين");
    if (std::ranges::none_of(foldedWords(header), [](const QString& word) { return scales.contains(word); }))
        return;
    throw Error::refused("scaled-column", Text::tr("A column of amounts is not in whole units of its currency."),
                         {{Text::tr("header"), header, Text::tr("Convert the amounts, and rename the column."), row}});
}

void placeColumns(const TableStart& start, const QList<Field>& fields, RecordFormat& format)
{
    format.separator = start.separator;
    format.headerWidth = start.headers.size();
    format.namedWidth = format.headerWidth;
    while (format.namedWidth > 0 && start.headers[format.namedWidth - 1].isEmpty())
        --format.namedWidth;

    for (const Field& field : fields) {
        if (!start.match.columns.contains(field.name))
            continue;
        const qsizetype index = start.match.columns.value(field.name);
        MappedColumn column{index, field.kind, start.headers[index].isEmpty() ? field.name : start.headers[index]};
        if (column.kind == Field::Kind::Amount)
            requireWholeUnits(start.headers[index], start.headerRow);
        if (column.isNumeric()) {
            column.headerCurrency = CurrencyMark::inHeader(start.headers[index]);
            format.numericColumns << column;
        } else if (column.isDate()) {
            format.dateColumns << column;
        } else if (column.kind == Field::Kind::Currency && !format.currencyColumn) {
            format.currencyColumn = column;
        }
        format.columns.insert(field.name, column);
    }
}

} // namespace

struct RecordFile::Reader {
    Reader(const QString& path, const std::stop_token& stop)
        : blocks(path, stop)
    {
    }

    FileBlocks blocks;
    FileLayout layout;
    std::shared_ptr<const RecordFormat> format;
    std::vector<bool> isRecord;
    std::optional<CsvReader> rows;
    size_t rowsRead = 0;
};

RecordFile::RecordFile(const QString& path, const QList<Field>& fields, const ReadOptions& options,
                       const std::stop_token& stop)
{
    RecordFormat format = formatFromOptions(options);
    const HeaderMatcher matcher(fields, options.mapping);
    m_reader = std::make_unique<Reader>(path, stop);
    FileBlocks& blocks = m_reader->blocks;

    const ByteSurvey bytes = surveyBytes(blocks, format.encoding);
    format.encoding = bytes.encoding;
    const TableStart start = findTableStart(blocks, format.encoding, matcher);
    start.match.requireSettled(start.headers, start.headerRow);
    placeColumns(start, fields, format);
    RowRoles roles = surveyTable(blocks, start, format);
    blocks.requireUnchanged();
    blocks.ignoreStop();

    FileLayout& layout = m_reader->layout;
    layout.fingerprint = bytes.fingerprint;
    layout.encoding = format.encoding;
    layout.separator = format.separator;
    layout.decimalMark = format.decimalMark;
    layout.dateOrder = format.needsDateOrder ? nameOf(format.dateOrder) : QString();
    layout.headers = start.headers;
    for (const auto& [field, column] : std::as_const(format.columns).asKeyValueRange())
        layout.columns.insert(field, column.header);
    layout.rows = roles.records;
    layout.leftOut = roles.leftOut;
    m_reader->isRecord = std::move(roles.isRecord);
    m_reader->format = std::make_shared<const RecordFormat>(std::move(format));
}

RecordFile::~RecordFile() = default;

FileColumns RecordFile::findColumns(const QString& path, const QList<Field>& fields, const ReadOptions& options,
                                    const std::stop_token& stop)
{
    FileBlocks blocks(path, stop);
    const QString encoding = surveyBytes(blocks, formatFromOptions(options).encoding).encoding;
    const TableStart start = findTableStart(blocks, encoding, HeaderMatcher(fields, options.mapping));
    return {start.headers, start.match.columns};
}

const FileLayout& RecordFile::layout() const
{
    return m_reader->layout;
}

std::vector<Record> RecordFile::next(size_t count)
{
    Reader& reader = *m_reader;
    reader.blocks.requireUnchanged();
    if (!reader.rows)
        reader.rows.emplace(reader.blocks, reader.layout.encoding, reader.layout.separator);

    std::vector<Record> records;
    qsizetype characters = 0;
    CsvRow row;
    while (records.size() < count && characters < mostCharactersInBatch && reader.rows->next(row)) {
        if (!reader.isRecord.at(reader.rowsRead++))
            continue;
        for (const QString& cell : std::as_const(row.cells))
            characters += cell.size();
        records.emplace_back(reader.format, row.number, row.cells);
    }
    return records;
}

void RecordFile::rewind()
{
    m_reader->rows.reset();
    m_reader->rowsRead = 0;
}

} // namespace diwan
