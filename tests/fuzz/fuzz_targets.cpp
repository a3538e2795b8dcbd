#include "tests/fuzz/fuzz_targets.h"

#include "models/formats/typed_text.h"
#include "services/files/bank_file_reader.h"
#include "services/files/cell_style.h"
#include "services/files/record_file.h"
#include "services/files/written_date.h"
#include "services/files/written_number.h"
#include "tests/support/zip_file.h"

#include <QTemporaryDir>

namespace diwan {

namespace {

QString scratchFile()
{
    static const QTemporaryDir folder;
    return folder.filePath("input");
}

QString savedAsFile(const QByteArray& bytes)
{
    QFile file(scratchFile());
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size())
        throw std::runtime_error("The input could not be written");
    return file.fileName();
}

qint64 unlessRefused(const std::function<qint64()>& read)
{
    return Violations().read({}, {}, [&read](const QString&) { return read(); }).value_or(0);
}

qint64 readAsImport(const QString& path, bool isOfBank)
{
    using enum Field::Kind;
    static const QList<Field> fields{{"name"},
                                     {"amount", Amount, Field::Need::OneOf, {}, Field::Suffix::Side},
                                     {"balance", Amount},
                                     {"rate", Number, Field::Need::OneOf, {}, Field::Suffix::Percent},
                                     {"currency", Currency},
                                     {"date", DateOrMonth}};
    const ReadOptions options{
        .isOfBank = isOfBank, .bookCurrency = Currency::find(u"USD"), .today = QDate(2026, 6, 15)};
    return unlessRefused([&] {
        RecordFile file(path, fields, options);
        qint64 count = 0;
        for (std::vector<Record> records; !(records = file.next(100)).empty(); count += std::ssize(records)) {
            for (const Record& record : records) {
                Violations violations;
                std::ignore = std::tuple(record.shapeProblem(), record.cells(), record.text("name"),
                                         record.amount("amount", violations), record.number("rate", violations),
                                         record.date("date", violations));
            }
        }
        if (count != file.layout().rows)
            throw std::logic_error("The two passes found different rows");
        return count;
    });
}

qint64 fuzzTable(const QByteArray& bytes)
{
    return readAsImport(savedAsFile(bytes), bytes.size() % 2 == 0);
}

// A changed byte in an archive only fails libzip's checksum. So the input is the parts, with form feeds between.
qint64 fuzzWorkbook(const QByteArray& bytes)
{
    const QList<QByteArray> pieces = bytes.split('\f');
    QMap<QByteArray, QByteArray> parts =
        WorkbookXml{{pieces.value(0)}, pieces.value(1), pieces.value(2), pieces.value(3)}.parts();
    if (pieces.size() > 4)
        parts.insert("xl/_rels/book.xml.rels", pieces[4]);
    writeZip(scratchFile(), parts, false);
    return readAsImport(scratchFile(), bytes.size() % 2 == 0);
}

// By itself first, since most changes to the input would hide its format from an import.
template <FileFormat Format>
qint64 fuzzStatement(const QByteArray& bytes)
{
    const QString path = savedAsFile(bytes);
    unlessRefused([&path] {
        FileBlocks blocks(path, {});
        const auto reader = BankFileReader::open(Format, blocks, "UTF-8", QDate(2026, 6, 15));
        FileRow row;
        while (reader->next(row)) {}
        return row.number;
    });
    return readAsImport(path, true);
}

qint64 fuzzCell(const QByteArray& bytes)
{
    qint64 read = 0;
    const QStringList lines = QString::fromUtf8(bytes).split(u'\n');
    for (const QString& text : lines) {
        for (const Field::Suffix suffix : {Field::Suffix::None, Field::Suffix::Percent, Field::Suffix::Side})
            read += WrittenNumber::scan(text, suffix).isNumber() ? 1 : 0;
        for (const DateOrder order : {DateOrder::Unsettled, DateOrder::Dmy, DateOrder::Mdy, DateOrder::Ymd})
            read += unlessRefused([&] { return qint64(WrittenDate::scan(text).read(order, 2026, {}).isValid()); });
        for (const QLocale::Language language : {QLocale::English, QLocale::Indonesian, QLocale::Arabic})
            std::ignore = plainNumber(text, QLocale(language)) + plainDate(text, QLocale(language));
        std::ignore = CellStyle::ofCode(lines.first()).textOf(text, QDate(1899, 12, 30));
    }
    return read;
}

} // namespace

const QMap<QString, FuzzTarget>& fuzzTargets()
{
    static const QMap<QString, FuzzTarget> targets{{"table", fuzzTable},
                                                   {"cell", fuzzCell},
                                                   {"workbook", fuzzWorkbook},
                                                   {"camt", fuzzStatement<FileFormat::Camt>},
                                                   {"mt940", fuzzStatement<FileFormat::Mt940>},
                                                   {"ofx", fuzzStatement<FileFormat::Ofx>}};
    return targets;
}

} // namespace diwan
