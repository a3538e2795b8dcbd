#include "services/files/record.h"

#include "models/errors/text.h"
#include "services/files/decimal_mark_evidence.h"
#include "services/files/row_shape.h"

namespace diwan {

namespace {

// One field of one record, and where its faults are noted.
class FieldCell {
public:
    FieldCell(const RecordFormat& format, const FileRow& row, const QString& field, Violations& violations)
        : m_format(format)
        , m_row(row)
        , m_field(field)
        , m_violations(violations)
    {
        if (const auto found = format.columns.constFind(field); found != format.columns.cend()) {
            m_column = &*found;
            m_text = cellAt(row.cells, found->index);
        }
    }

    [[nodiscard]] QStringView text() const { return m_text; }
    [[nodiscard]] WrittenNumber number() const
    {
        return m_column != nullptr ? m_column->numberIn(m_row) : WrittenNumber();
    }
    [[nodiscard]] bool takesMonth() const { return m_column != nullptr && m_column->kind == Field::Kind::DateOrMonth; }

    std::nullopt_t reject(const QString& message)
    {
        m_violations.add(m_column != nullptr ? m_column->header : m_field, m_text.toString(), message);
        return std::nullopt;
    }

    template <typename Read>
    std::optional<std::invoke_result_t<Read>> attempt(Read read)
    {
        try {
            return read();
        } catch (const Error& error) {
            if (error.kind() != Error::Kind::Refused)
                throw;
            return reject(error.summary());
        }
    }

    std::optional<Decimal> value(const WrittenNumber& number)
    {
        if (m_text.isEmpty())
            return reject(Text::tr("A number is required."));
        if (goesAgainstCustom(number)) {
            return reject(Text::tr("This number seems to use another decimal mark than the rest of the file. Write it "
                                   "without a thousands mark, or confirm with --decimal-mark."));
        }
        if (const auto& value = number.with(m_format.decimalMark))
            return value;
        if (number.flaw == WrittenNumber::Flaw::TooLong)
            return reject(Text::tr("This number is too large, or has too many digits, to be kept exactly."));
        if (number.flaw == WrittenNumber::Flaw::Shortened)
            return reject(Text::tr("A spreadsheet has cut this number to six digits. Save it with all of them."));
        if (!number.isNumber())
            return reject(Text::tr("This is not a number."));
        return reject(m_format.decimalMark == u'.'
                          ? Text::tr("This number does not fit the file's decimal mark (--decimal-mark), a point.")
                          : Text::tr("This number does not fit the file's decimal mark (--decimal-mark), a comma."));
    }

    std::optional<Currency> currency(const WrittenNumber& number)
    {
        using Problem = RowCurrency::Problem;
        const RowCurrency found = m_format.currencyOf(m_row.cells, m_column, number.currency);
        const auto shared = [] {
            return Text::tr("Several currencies are written this way. Name the one that is meant with --currency.");
        };
        switch (found.problem) {
        case Problem::None:
            break;
        case Problem::UnknownCode:
            return rejectCurrencyCell(Text::tr("This is not the ISO 4217 code of a currency, such as USD or MYR."));
        case Problem::SharedCode:
            return rejectCurrencyCell(shared());
        case Problem::SharedSymbol:
            return reject(shared());
        case Problem::Contradiction:
            return reject(Text::tr("This is marked with another currency than that of its row."));
        case Problem::HeaderContradiction:
            return reject(
                Text::tr("The header of this column names another currency than the row or --currency does."));
        case Problem::Unnamed:
            return reject(Text::tr("The row names no currency. Give one with --currency."));
        }
        return found.currency;
    }

private:
    // A lone "$1,000" among "12,50" and "7,25" is not one dollar just because the rest of the file says so.
    [[nodiscard]] bool goesAgainstCustom(const WrittenNumber& number) const
    {
        if (m_format.isDecimalMarkGiven || !number.readsTwoWays())
            return false;
        const auto currency = m_format.currencyOf(m_row.cells, m_column, number.currency).currency;
        const QChar customary = customaryMark(number, m_column->kind, currency, m_format.separator);
        // A point before three digits is only presumed to part decimals, so proof that it parts thousands wins.
        const bool isPresumed = number.hasPoint && customary == u'.';
        return !customary.isNull() && customary != m_format.decimalMark && !isPresumed;
    }

    std::nullopt_t rejectCurrencyCell(const QString& message)
    {
        const MappedColumn& column = *m_format.currencyColumn;
        m_violations.add(column.header, cellAt(m_row.cells, column.index).toString(), message);
        return std::nullopt;
    }

    const RecordFormat& m_format;
    const FileRow& m_row;
    const QString& m_field;
    Violations& m_violations;
    const MappedColumn* m_column = nullptr;
    QStringView m_text;
};

} // namespace

Record::Record(std::shared_ptr<const RecordFormat> format, FileRow row)
    : m_format(std::move(format))
    , m_row(std::move(row))
{
}

QStringList Record::cells() const
{
    QStringList written = m_row.cells;
    for (const MappedColumn& column : m_format->numericColumns) {
        if (m_row.isTyped(column.index))
            written[column.index].replace(u'.', m_format->decimalMark);
    }
    return written;
}

std::optional<Violation> Record::shapeProblem() const
{
    return shapeProblemOf(*m_format, m_row);
}

bool Record::has(const QString& field) const
{
    return m_format->columns.contains(field);
}

QString Record::header(const QString& field) const
{
    const auto column = m_format->columns.constFind(field);
    return column == m_format->columns.cend() ? field : column->header;
}

QString Record::text(const QString& field) const
{
    const auto column = m_format->columns.constFind(field);
    if (column == m_format->columns.cend() || column->index >= m_row.cells.size())
        return {};
    const QStringView bare = cellAt(m_row.cells, column->index);
    return bare.size() == m_row.cells[column->index].size() ? m_row.cells[column->index] : bare.toString();
}

std::optional<Money> Record::amount(const QString& field, Violations& violations) const
{
    FieldCell cell(*m_format, m_row, field, violations);
    const WrittenNumber written = cell.number();
    const auto value = cell.value(written);
    const auto unit = cell.currency(written);
    if (!value || !unit)
        return std::nullopt;
    return cell.attempt([&] { return Money::exactly(*value, *unit); });
}

std::optional<Currency> Record::currency(const QString& numberField, Violations& violations) const
{
    FieldCell cell(*m_format, m_row, numberField, violations);
    return cell.currency(cell.number());
}

std::optional<Decimal> Record::number(const QString& field, Violations& violations) const
{
    FieldCell cell(*m_format, m_row, field, violations);
    return cell.value(cell.number());
}

std::optional<QDate> Record::date(const QString& field, Violations& violations) const
{
    FieldCell cell(*m_format, m_row, field, violations);
    if (cell.text().isEmpty())
        return cell.reject(Text::tr("A date is required."));
    const WrittenDate written = WrittenDate::scan(cell.text());
    if (written.shape == WrittenDate::Shape::Month && !cell.takesMonth())
        return cell.reject(Text::tr("This date has no day. Write it as YYYY-MM-DD."));
    return cell.attempt([&] { return written.read(m_format->dateOrder, m_format->thisYear, m_format->calendar); });
}

} // namespace diwan
