#include "services/banking/entry_sides.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

enum class Side {
    Debit,
    Credit,
    OftenDebit, ///< "Payment", which a few banks also call money that came in.
    Unknown,
};

Side sideNamed(const QString& direction)
{
    static const QStringList debits =
        foldedWords(u"d dr db dbt dbit debit debet withdrawal out outgoing af s soll débito مدين خصم سحب keluar");
    static const QStringList credits =
        foldedWords(u"c cr crd crdt credit kredit k deposit in incoming bij h haben crédito دائن إيداع masuk");
    static const QStringList oftenDebits = foldedWords(u"payment fee charge purchase atm pos");
    static const QStringList turningRound = foldedWords(u"refund reversal reversed return returned fee");
    if (direction == u"-" || direction == u"+")
        return direction == u"-" ? Side::Debit : Side::Credit;
    const QStringList words = foldedWords(direction);
    const auto has = [&words](const QStringList& list) {
        return std::ranges::any_of(
            words, [&](const QString& word) { return list.contains(word) && (words.size() == 1 || word.size() > 2); });
    };
    if (words.size() == 1 && has(oftenDebits))
        return Side::OftenDebit;
    if (has(turningRound) || has(debits) == has(credits))
        return Side::Unknown;
    if (has(debits))
        return Side::Debit;
    return words.contains(u"card") ? Side::Unknown : Side::Credit;
}

} // namespace

void EntrySides::survey(const Record& record)
{
    Violations unreadable;
    const std::optional<Decimal> amount = record.number("amount", unreadable);
    if (!amount || amount->units() == 0)
        return;
    const QString text = record.text("amount");
    m_hasMinus = m_hasMinus || amount->units() < 0;
    m_hasPlus = m_hasPlus || text.contains(u'+') || text.endsWith(u"CR", Qt::CaseInsensitive);
    if (sideNamed(record.text("direction")) == Side::Debit)
        ++(amount->units() < 0 ? m_negativeDebits : m_plainDebits);
}

std::optional<Money> EntrySides::signedAmount(const Money& written, const Record& record, Violations& violations) const
{
    const QString direction = record.text("direction");
    if (direction.isEmpty() || written.isZero())
        return written;
    const auto doubt = [&](const QString& cause) {
        violations.add(record.header("direction"), direction,
                       cause + u' ' + Text::tr("To go by the signs alone, give --map direction="));
        return std::nullopt;
    };
    const Side side = sideNamed(direction);
    // Where debits have their minus, one without it is a refund.
    const bool wordsRule = m_plainDebits > m_negativeDebits && !m_hasPlus;
    const bool lacksProof = !m_hasMinus && !m_hasPlus && !record.has("balance");
    if ((wordsRule && side != Side::Debit && side != Side::Credit) || (lacksProof && side == Side::OftenDebit))
        return doubt(Text::tr("This does not say whether the money came in or went out. Write D or C."));
    const bool isBareDebit = side == Side::Debit && foldedWords(direction).size() <= 1;
    if (wordsRule ? written.isNegative() : isBareDebit && written.isPositive())
        return doubt(Text::tr("The amount's sign goes against those of the other rows."));
    return wordsRule && side == Side::Debit ? -written : written;
}

} // namespace diwan
