#include "services/files/decimal_mark_evidence.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

// So small a unit that fractions of it are not written, in a country that groups with points.
bool isGroupedWithPoints(Currency currency)
{
    return QStringView(u"IDR VND CLP COP PYG ISK").contains(currency.code());
}

bool isOftenWrittenWithComma(Currency currency)
{
    return QStringView(u"EUR TRY MAD DZD TND LYD BRL ARS RUB UAH KZT UZS AZN BAM ALL RSD RON BGN HUF CZK PLN SEK NOK "
                       u"DKK ZAR")
        .contains(currency.code());
}

QString readsTwoWays()
{
    return Text::tr("The mark in this number could part thousands or decimals.");
}

bool headsMoney(const QString& header)
{
    static const QStringList words =
        foldedWords(u"amount total net gross fee fees balance price tax debit credit jumlah nominal saldo baki biaya "
                    u"yuran harga neto bruto netto brutto betrag montant solde المبلغ مبلغ الرصيد الرسوم الصافي السعر");
    return std::ranges::any_of(foldedWords(header), [](const QString& word) { return words.contains(word); });
}

} // namespace

QChar customaryMark(const WrittenNumber& number, Field::Kind kind, std::optional<Currency> currency, QChar separator)
{
    if (!currency)
        return {};
    if (isGroupedWithPoints(*currency))
        return number.hasPoint ? u',' : u'.';
    const bool canHaveThreeDecimals = kind == Field::Kind::Number || currency->decimals() >= 3;
    if (!number.hasPoint) {
        const bool isThousands = !canHaveThreeDecimals && (separator == u',' || !isOftenWrittenWithComma(*currency));
        return isThousands ? QChar(u'.') : QChar();
    }
    // Commas part the columns where points part the decimals. That is trusted if three decimals are natural, or
    // would be rejected anyway; "1.500" dollars could still be either.
    if (separator != u',')
        return {};
    const bool isDecimals =
        canHaveThreeDecimals ? !isOftenWrittenWithComma(*currency) : number.withPoint->scale() > currency->decimals();
    return isDecimals ? QChar(u'.') : QChar();
}

DecimalMarkEvidence::DecimalMarkEvidence(const RecordFormat& format, const QStringList& headers)
    : m_format(format)
{
    for (qsizetype index = 0; index < headers.size(); ++index) {
        const auto isHere = [index](const MappedColumn& column) { return column.index == index; };
        if (headsMoney(headers[index]) && std::none_of(format.columns.cbegin(), format.columns.cend(), isHere))
            m_otherColumns << index;
    }
}

void DecimalMarkEvidence::add(const QStringList& cells, qint64 row, const MappedColumn& column,
                              const WrittenNumber& number)
{
    const QStringView cell = cellAt(cells, column.index);
    if (number.withPoint.has_value() != number.withComma.has_value())
        (number.withPoint ? m_point : m_comma).proven.add(column.header, cell, row);
    if (!number.readsTwoWays())
        return;

    const auto currency = m_format.currencyOf(cells, &column, number.currency).currency;
    const QChar mark = customaryMark(number, column.kind, currency, m_format.separator);
    if (mark.isNull()) {
        m_open.add(column.header, cell, row);
        return;
    }
    Side& side = mark == u'.' ? m_point : m_comma;
    side.customary.add(column.header, cell, row);
    const Decimal otherwise = mark == u'.' ? *number.withComma : *number.withPoint;
    if (column.kind == Field::Kind::Number || otherwise.scale() <= currency->decimals())
        ++side.customaryAtRisk;
}

void DecimalMarkEvidence::addOtherColumns(const FileRow& row)
{
    if (m_point.proven.count + m_comma.proven.count > 0)
        return;
    for (const qsizetype index : std::as_const(m_otherColumns)) {
        const WrittenNumber number = MappedColumn{index}.numberIn(row);
        if (number.withPoint.has_value() != number.withComma.has_value())
            ++(number.withPoint ? m_point : m_comma).inOtherColumns;
    }
}

QChar DecimalMarkEvidence::settle() const
{
    const bool couldMisread = m_open.count + m_point.customary.count + m_comma.customary.count > 0;
    const bool hasProof = m_point.proven.count + m_comma.proven.count > 0;
    if (!hasProof && !couldMisread)
        return u'.';

    const auto wins = [&](const Side& side, const Side& other) {
        if (hasProof) {
            return side.proven.count > 0
                   && outweighs(side.proven.count + side.customary.count, other.proven.count + other.customaryAtRisk,
                                couldMisread);
        }
        if (other.customary.count > 0 || other.inOtherColumns > side.inOtherColumns)
            return false;
        return m_open.count == 0 || outweighs(side.inOtherColumns, other.inOtherColumns, true);
    };
    const bool pointWins = wins(m_point, m_comma);
    if (pointWins == wins(m_comma, m_point))
        ask();
    return pointWins ? u'.' : u',';
}

void DecimalMarkEvidence::ask() const
{
    askForDecimalMark(m_open, m_point.customary.quoted(readsTwoWays()) + m_comma.customary.quoted(readsTwoWays())
                                  + m_point.proven.quoted(Text::tr("This number fits only a decimal point."))
                                  + m_comma.proven.quoted(Text::tr("This number fits only a decimal comma.")));
}

void askForDecimalMark(const Witnesses& readTwoWays, const QList<Violation>& more)
{
    throw Error::refused("ambiguous-decimal-mark",
                         Text::tr("The file's decimal mark cannot be told. Give --decimal-mark . or --decimal-mark ,"),
                         readTwoWays.quoted(readsTwoWays()) + more);
}

} // namespace diwan
