#include "services/donations/stored_gift.h"

#include "models/errors/text.h"
#include "models/formats/typed_text.h"
#include "services/payments/request_keys.h"

#include <QRegularExpression>

namespace diwan {
namespace {

QList<StoredGift> giftsWhere(const Reader& reader, const QString& condition, const Values& values)
{
    QList<StoredGift> gifts;
    for (Rows rows = reader.query(
             "SELECT d.id, receipt_year, receipt_number, donor_id, fund, amount, currency, date, method, intent_id, "
                 + refundedSql + ", b.cheque FROM donation d LEFT JOIN batch_gift b ON b.donation_id = d.id WHERE "
                 + condition + " ORDER BY date, d.id",
             values);
         rows.next();) {
        gifts += StoredGift{{rows.integer(0)},
                            receiptNumber(int(rows.integer(1)), rows.integer(2)),
                            {{rows.integer(3)},
                             rows.text(4),
                             rows.money(5, 6),
                             rows.date(7),
                             rows.code<PaymentMethod>(8),
                             {rows.integer(9)}},
                            rows.money(10, 6),
                            rows.text(11)};
    }
    return gifts;
}

QList<StoredGift> giftsWithReceipt(const Reader& reader, const QString& text)
{
    // Only in full, since "2026-15" is as likely to be someone's key.
    static const QRegularExpression form(R"(\A([0-9]{4})-([0-9]{6,12})\z)");
    const QRegularExpressionMatch parts = form.match(text);
    if (!parts.hasMatch())
        return {};
    return giftsWhere(reader, "receipt_year = ? AND receipt_number = ?",
                      {parts.captured(1).toInt(), parts.captured(2).toLongLong()});
}

} // namespace

StoredGift findGift(const Reader& reader, const QString& receiptOrKey)
{
    QList<StoredGift> found = giftsWithReceipt(reader, plainDigits(receiptOrKey).trimmed());
    if (const auto answer = found.isEmpty() ? answerToKey(reader, receiptOrKey) : std::nullopt)
        found = answer->intent ? giftsWhere(reader, "intent_id = ?", {answer->intent})
                               : giftsWithReceipt(reader, answer->result);
    if (found.isEmpty())
        throw Error::refused(
            "unknown-donation",
            Text::tr(
                "No recorded donation has this key, or this receipt number, which is written in full: 2026-000123."));
    if (reader.integer("SELECT COUNT(*) FROM donation d WHERE id = ? AND " + giftStandsSql, {found.first().id}) == 0)
        throw Error::refused("undone-donation",
                             Text::tr("Gift %1 came from an import that has been undone.").arg(found.first().receipt));
    return found.first();
}

QList<StoredGift> giftsOf(const Reader& reader, PartyId donor, QDate from, QDate to)
{
    return giftsWhere(reader, ofDonorSql + QString(" AND date BETWEEN ? AND ? AND ") + giftStandsSql,
                      {donor, donor, from, to});
}

} // namespace diwan
