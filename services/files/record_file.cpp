#include "services/files/record_file.h"

#include "models/errors/text.h"
#include "services/files/bank_file_reader.h"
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
    format.isOfBank = options.isOfBank;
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
                         {{"header", header, Text::tr("Convert the amounts, and rename the column."), row}});
}

void placeColumns(const TableStart& start, const QList<Field>& fields, RecordFormat& format)
{
    format.separator = start.separator;
    format.headerWidth = start.headers.size();
    format.namedWidth = format.headerWidth;
    while (start.hasHeader && format.namedWidth > 0 && start.headers[format.namedWidth - 1].isEmpty())
        --format.namedWidth;

    for (const Field& field : fields) {
        if (!start.match.columns.contains(field.name))
            continue;
        const qsizetype index = start.match.columns.value(field.name);
        const QString header = start.hasHeader ? start.headers[index] : QString();
        MappedColumn column{index, field.kind, header.isEmpty() ? field.name : header, nullptr, field.suffix};
        if (column.kind == Field::Kind::Amount)
            requireWholeUnits(header, start.headerRow);
        if (column.isNumeric()) {
            column.headerCurrency = CurrencyMark::inHeader(header);
            format.numericColumns << column;
        } else if (column.isDate()) {
            format.dateColumns << column;
        } else if (column.kind == Field::Kind::Currency && !format.currencyColumn) {
            format.currencyColumn = column;
        }
        if (field.isIdentifier)
            format.identifier = field.name;
        format.columns.insert(field.name, column);
    }
}

QMap<QString, QString> mappingOf(const TableStart& start, const QList<Field>& fields)
{
    QMap<QString, QString> mapping;
    for (const Field& field : fields) {
        const qsizetype index = start.match.columns.value(field.name, -1);
        const QString header = start.headers.value(index);
        const bool needsPosition =
            index >= 0 && (header.isEmpty() || !start.hasHeader || start.headers.count(header) > 1);
        mapping.insert(field.name, needsPosition ? u'#' + QString::number(index + 1) : header);
    }
    return mapping;
}

QList<Decimal> balancesWith(QChar mark, const QList<WrittenNumber>& written)
{
    QList<Decimal> balances;
    for (const WrittenNumber& number : written) {
        if (const auto& value = number.with(mark); value && !balances.contains(*value))
            balances += *value;
    }
    return balances;
}

/// A file whose format is known, and in which a table can be looked for.
class OpenedFile {
public:
    OpenedFile(const QString& path, const QString& encoding, const std::stop_token& stop)
        : blocks(path, stop)
        , bytes(surveyBytes(blocks, encoding))
    {
        if (bytes.format == FileFormat::Xlsx)
            workbook.emplace(blocks);
    }

    TableStart findTable(const QString& sheet, const HeaderMatcher& matcher)
    {
        return workbook ? findTableStart(*workbook, sheet, matcher) : findTableStart(blocks, bytes.encoding, matcher);
    }

    FileBlocks blocks;
    ByteSurvey bytes;
    std::optional<Workbook> workbook;
};

} // namespace

struct RecordFile::Reader {
    Reader(const QString& path, const QString& encoding, const std::stop_token& stop)
        : file(path, encoding, stop)
    {
    }

    TableStart surveyAsTable(const QList<Field>& fields, const ReadOptions& options, RecordFormat& settled);
    TableStart surveyAsStatements(const ReadOptions& options, RecordFormat& settled);

    OpenedFile file;
    FileLayout layout;
    std::shared_ptr<const RecordFormat> format;
    std::vector<bool> isRecord;
    OpenRows open;
    std::unique_ptr<RowSource> rows;
    size_t rowsRead = 0;
};

TableStart RecordFile::Reader::surveyAsTable(const QList<Field>& fields, const ReadOptions& options,
                                             RecordFormat& settled)
{
    TableStart start = file.findTable(options.sheet, HeaderMatcher(fields, options.mapping));
    start.match.requireSettled(start.headers, start.headerRow);
    placeColumns(start, fields, settled);
    RowRoles roles = surveyTable(start, settled);
    layout.mapping = mappingOf(start, fields);
    layout.rows = roles.records;
    layout.leftOut = roles.leftOut;
    layout.hiddenRows = roles.hiddenRecords;
    layout.titles = roles.titles;
    layout.openingBalances = balancesWith(settled.decimalMark, roles.openingBalances);
    layout.closingBalances = balancesWith(settled.decimalMark, roles.closingBalances);
    isRecord = std::move(roles.isRecord);
    return start;
}

TableStart RecordFile::Reader::surveyAsStatements(const ReadOptions& options, RecordFormat& settled)
{
    if (!options.isOfBank) {
        throw Error::refused("bank-statement", Text::tr("This is a bank's statement (%1). Import it as one: in the "
                                                        "window, on the Reconcile tab, or with statements import.")
                                                   .arg(codeOf(file.bytes.format)));
    }
    const auto opener = [this, today = QDate(settled.thisYear, 1, 1)](QChar mark) {
        return [=, this] {
            return BankFileReader::open(file.bytes.format, file.blocks, file.bytes.encoding, today, mark);
        };
    };
    const QList<Field> columns = BankFileReader::columns();
    TableStart start;
    for (const Field& column : columns) {
        start.match.columns.insert(column.name, start.headers.size());
        start.headers += column.name;
    }
    placeColumns(start, columns, settled);

    // Only the end of the file may tell what a comma near its start means, and it is then read again.
    std::unique_ptr<BankFileReader> reader;
    for (QChar mark = settled.isDecimalMarkGiven ? settled.decimalMark : QChar(); !reader || !mark.isNull();
         mark = reader->markToReadAgainWith()) {
        start.open = opener(mark);
        reader = opener(mark)();
        layout.rows = 0;
        for (FileRow row; reader->next(row);)
            ++layout.rows;
    }
    settled.decimalMark = u'.';
    layout.statements = reader->statements();
    if (layout.statements.isEmpty())
        throw Error::refused("not-a-table", Text::tr("The file holds no statement."));
    isRecord.assign(layout.rows, true);
    return start;
}

RecordFile::RecordFile(const QString& path, const QList<Field>& fields, const ReadOptions& options,
                       const std::stop_token& stop)
{
    RecordFormat format = formatFromOptions(options);
    m_reader = std::make_unique<Reader>(path, format.encoding, stop);
    OpenedFile& file = m_reader->file;
    format.encoding = file.bytes.encoding;
    const TableStart start = isTable(file.bytes.format) ? m_reader->surveyAsTable(fields, options, format)
                                                        : m_reader->surveyAsStatements(options, format);
    file.blocks.requireUnchanged();
    file.blocks.ignoreStop();

    FileLayout& layout = m_reader->layout;
    layout.fingerprint = file.bytes.fingerprint + QString::fromLatin1(start.sheet.toUtf8().toHex());
    layout.format = file.bytes.format;
    layout.sheet = start.sheet;
    layout.encoding = format.encoding;
    layout.separator = format.separator;
    layout.decimalMark = format.decimalMark;
    layout.dateOrder = format.needsDateOrder ? nameOf(format.dateOrder) : QString();
    layout.headers = start.headers;
    for (const auto& [field, column] : std::as_const(format.columns).asKeyValueRange())
        layout.columns.insert(field, column.header);
    m_reader->open = start.open;
    m_reader->format = std::make_shared<const RecordFormat>(std::move(format));
}

RecordFile::~RecordFile() = default;

FileColumns RecordFile::findColumns(const QString& path, const QList<Field>& fields, const ReadOptions& options,
                                    const std::stop_token& stop)
{
    OpenedFile file(path, formatFromOptions(options).encoding, stop);
    FileColumns found;
    if (!isTable(file.bytes.format))
        return found;
    if (file.workbook)
        std::ranges::transform(file.workbook->sheets(), std::back_inserter(found.sheets), &Workbook::Sheet::name);
    try {
        const TableStart start = file.findTable(options.sheet, HeaderMatcher(fields, options.mapping));
        return {found.sheets, start.sheet, start.headers, start.match.columns};
    } catch (const Error& error) {
        // The operator needs the sheets all the more, to choose one.
        if (found.sheets.isEmpty() || error.kind() != Error::Kind::Refused)
            throw;
        return found;
    }
}

std::optional<QList<int>> RecordFile::fitOf(const QString& path, const QList<QList<Field>>& kinds,
                                            const std::stop_token& stop)
{
    OpenedFile file(path, {}, stop);
    if (!isTable(file.bytes.format))
        return std::nullopt;
    QList<int> fits;
    for (const QList<Field>& fields : kinds) {
        const auto match = Violations().read(
            {}, {}, [&](const QString& sheet) { return file.findTable(sheet, HeaderMatcher(fields, {})).match; });
        fits += match && match->isComplete() ? match->score : 0;
    }
    return fits;
}

const FileLayout& RecordFile::layout() const
{
    return m_reader->layout;
}

std::vector<Record> RecordFile::next(size_t count)
{
    Reader& reader = *m_reader;
    reader.file.blocks.requireUnchanged();
    if (!reader.rows)
        reader.rows = reader.open();

    std::vector<Record> records;
    qsizetype characters = 0;
    FileRow row;
    while (records.size() < count && characters < mostCharactersInBatch && reader.rows->next(row)) {
        if (!reader.isRecord.at(reader.rowsRead++))
            continue;
        for (const QString& cell : std::as_const(row.cells))
            characters += cell.size();
        records.emplace_back(reader.format, row);
    }
    return records;
}

void RecordFile::rewind()
{
    m_reader->rows.reset();
    m_reader->rowsRead = 0;
}

} // namespace diwan
