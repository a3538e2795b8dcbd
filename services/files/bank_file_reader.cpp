#include "services/files/bank_file_reader.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/files/camt_reader.h"
#include "services/files/decimal_mark_evidence.h"
#include "services/files/file_limits.h"
#include "services/files/mt940_reader.h"
#include "services/files/ofx_reader.h"
#include "services/files/written_number.h"

#include <QRegularExpression>

namespace diwan {

std::unique_ptr<BankFileReader> BankFileReader::open(FileFormat format, FileBlocks& blocks, const QString& encoding,
                                                     QDate today, QChar decimalMark)
{
    std::unique_ptr<BankFileReader> reader;
    if (format == FileFormat::Camt)
        reader = std::make_unique<CamtReader>(blocks, encoding);
    else if (format == FileFormat::Mt940)
        reader = std::make_unique<Mt940Reader>(blocks, encoding, today);
    else
        reader = std::make_unique<OfxReader>(blocks, encoding);
    reader->m_decimalMark = decimalMark;
    return reader;
}

QList<Field> BankFileReader::columns()
{
    using enum Field::Kind;
    return {{"date", Date},         {"value_date", Date}, {"amount", Amount},
            {"currency", Currency}, {"reference"},        {"name"},
            {"description"},        {"status"},           {"kind"}};
}

BankFileReader::BankFileReader(FileBlocks& blocks, const QString& encoding)
    : stream(blocks, encoding)
{
}

bool BankFileReader::next(FileRow& row)
{
    const std::optional<Entry> entry = nextEntry();
    if (!entry)
        return false;
    statement();
    if (++m_entries > FileLimits::rows)
        FileLimits::refuseRows();
    row.number = m_entries;
    row.cells = {entry->date.isEmpty() ? entry->valueDate : entry->date,
                 entry->valueDate,
                 entry->amount,
                 entry->currency,
                 entry->reference,
                 entry->name,
                 entry->description,
                 entry->status,
                 entry->kind};
    row.typed.fill(true, row.cells.size());
    return true;
}

void BankFileReader::beginStatement()
{
    if (m_statements.size() == FileLimits::statements)
        FileLimits::refuseStatements();
    m_statements += StatementHead{.firstRow = m_entries + 1};
}

StatementHead& BankFileReader::statement()
{
    if (m_statements.isEmpty())
        beginStatement();
    return m_statements.last();
}

StatedBalance BankFileReader::balanceOf(const QString& amount, const QString& currency, const QString& date) const
{
    Violations violations;
    const auto balance = violations.read("balance", (amount + u' ' + currency).left(80), [&](const QString&) {
        const std::optional<Decimal> number = WrittenNumber::scan(amount).withPoint;
        if (!number)
            refuseValue(Text::tr("This is not a number."));
        return Money::exactly(*number, Currency::parse(currency));
    });
    if (!balance) {
        throw Error::refused("damaged-file",
                             Text::tr("A balance of statement %1 in the file cannot be read.").arg(m_statements.size()),
                             violations.list());
    }
    return {*balance, QDate::fromString(date.left(10), Qt::ISODate)};
}

QString BankFileReader::withPoint(QString number)
{
    // Some banks group thousands all the same. Of two marks, the later is the decimal one.
    if (number.lastIndexOf(u',') > number.lastIndexOf(u'.'))
        number.remove(u'.').replace(u',', u'.');
    if (number.endsWith(u'.'))
        number.chop(1);
    return number;
}

QString BankFileReader::withFilesMark(QString number, const QString& currency)
{
    static const QRegularExpression twoWays(R"(\A[+-]?[1-9][0-9]{0,2},[0-9]{3}\z)");
    if (!twoWays.match(number).hasMatch()) {
        m_hasPoints = m_hasPoints || number.lastIndexOf(u'.') > number.lastIndexOf(u',');
        m_hasGrouping = m_hasGrouping || (number.contains(u',') && number.lastIndexOf(u'.') > number.lastIndexOf(u','));
        m_hasCommas = m_hasCommas || number.lastIndexOf(u',') > number.lastIndexOf(u'.');
        return withPoint(number);
    }
    const std::optional<Currency> unit = Currency::find(currency);
    m_mayHaveThreeDecimals = m_mayHaveThreeDecimals || !unit || unit->decimals() >= 3;
    m_readTwoWays.add("amount", number, m_entries + 1);
    return m_decimalMark == u',' ? withPoint(number) : number.remove(u',');
}

QChar BankFileReader::markToReadAgainWith() const
{
    if (m_readTwoWays.count == 0 || !m_decimalMark.isNull())
        return {};
    const bool pointIsProven = m_mayHaveThreeDecimals ? m_hasGrouping : m_hasPoints;
    if (pointIsProven == m_hasCommas)
        askForDecimalMark(m_readTwoWays);
    return pointIsProven ? u'.' : u',';
}

void BankFileReader::addWords(QString& text, const QString& more)
{
    constexpr qsizetype longest = 1000;
    const QString words = more.left(longest).simplified();
    if (!words.isEmpty() && text.size() < longest && !text.contains(words))
        text += text.isEmpty() ? words : u' ' + words;
}

} // namespace diwan
