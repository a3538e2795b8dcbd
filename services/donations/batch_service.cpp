#include "services/donations/batch_service.h"

#include "models/errors/text.h"
#include "models/validation/fields.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/donations/donation_records.h"
#include "services/donations/donor_papers.h"
#include "services/funds/fund_records.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"
#include "services/payments/request_keys.h"

#include <QSet>

namespace diwan {
namespace {

constexpr Operation recordBatch = declared("donations.batch");

struct TrayGift {
    Person donor;
    Money amount;
    Fund fund;
    QString cheque;
};

struct Tray {
    Money total;
    QDate date;
    std::vector<TrayGift> gifts;
};

struct LineInBook {
    const Reader& reader;
    const BatchLine& line;
    const Checked<Currency>& currency;

    Checked<TrayGift> check(Validator& validator) const
    {
        Person named = line.donor;
        if (named.name.trimmed().isEmpty())
            named.name = "Anonymous";
        auto donor = named.check(validator);
        if (donor.value && isPlaceholderName(donor.value->name))
            donor.value->name.clear();
        const auto amount =
            inCurrency(validator, validator.required("amount", line.amount, rule::number | rule::positive), currency);
        const auto fund = validator.field("fund", line.fund,
                                          Constraint([this](const QString& typed) { return loadFund(reader, typed); }));
        const auto cheque = validator.optional("cheque", line.cheque.trimmed(), rule::oneLine | rule::length(30), {});
        return combineInto<TrayGift>(donor, amount, fund, cheque);
    }
};

Tray checkTray(const Reader& reader, const BatchRequest& request, const ValidationContext& context)
{
    Validator validator(context);
    const auto count = validator.required("count", request.count, rule::range(1, BatchRequest::mostLines));
    const auto currency = checkCurrency(validator, request.currency);
    const auto total =
        inCurrency(validator, validator.required("total", request.total, rule::number | rule::positive), currency);
    const auto date = checkBookingDate(validator, request.date);
    checkRequestKey(validator, request.key);
    if (count.value && *count.value != request.lines.size())
        validator.violations().add("count", request.count,
                                   Text::tr("The gifts entered number %1.").arg(request.lines.size()));

    std::vector<TrayGift> gifts;
    Totals entered;
    QSet<QString> cheques;
    for (qsizetype index = 0; index < std::min<qsizetype>(request.lines.size(), BatchRequest::mostLines); ++index) {
        const QString path = "gift." + QString::number(index + 1);
        const auto gift = validator.nested(path, LineInBook{reader, request.lines[index], currency}).value;
        if (!gift)
            continue;
        const QString cheque = gift->donor.identity() + u'\n' + gift->cheque;
        if (!gift->cheque.isEmpty() && cheques.contains(cheque))
            validator.violations().add(path + ".cheque", gift->cheque,
                                       Text::tr("This donor's cheque is in the batch already."));
        cheques.insert(cheque);
        entered.add(gift->amount);
        gifts.push_back(*gift);
    }
    if (total.value && std::ssize(gifts) == request.lines.size()
        && entered.in(total.value->currency()) != *total.value) {
        const Money sum = entered.in(total.value->currency());
        const QString text = sum > *total.value ? Text::tr("The gifts entered come to %1, which is %2 more.")
                                                : Text::tr("The gifts entered come to %1, which is %2 less.");
        validator.violations().add(
            "total", request.total,
            text.arg(sum.toStringWithCode(), std::max(sum - *total.value, *total.value - sum).toString()));
    }
    return validator.accept(combineInto<Tray>(total, date, Checked<std::vector<TrayGift>>{gifts}));
}

RequestKey keyOf(const BatchRequest& request, const Tray& tray)
{
    QStringList contents{recordBatch.name, request.date.trimmed()};
    for (const TrayGift& gift : tray.gifts)
        contents << gift.donor.identity() << gift.amount.toStringWithCode() << gift.fund.code << gift.cheque;
    return {request.key, contents};
}

QStringList receiptsOfBatch(const Reader& reader, qint64 batch)
{
    QStringList receipts;
    for (Rows rows = reader.query(
             "SELECT receipt_year, receipt_number FROM batch_gift b JOIN donation d ON d.id = b.donation_id "
             "WHERE b.batch_id = ? ORDER BY b.id",
             {batch});
         rows.next();) {
        receipts += receiptNumber(int(rows.integer(0)), rows.integer(1));
    }
    return receipts;
}

} // namespace

BatchService::BatchService(OperationChain& chain, Book& book, Notices& notices)
    : m_chain(chain)
    , m_book(book)
    , m_notices(notices)
{
}

Task<BatchRecorded> BatchService::record(BatchRequest request)
{
    const QJsonObject arguments{{"count", request.count}, {"total", request.total}, {"currency", request.currency}};
    return m_chain.write(
        recordBatch, arguments,
        [this, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
            const Tray tray = checkTray(tx, request, context);
            const RequestKey key = keyOf(request, tray);
            if (const auto earlier = key.earlierAnswer(tx))
                return BatchRecorded{earlier->result.toLongLong(), tray.total,
                                     receiptsOfBatch(tx, earlier->result.toLongLong())};

            std::vector<Donation> donations;
            for (const TrayGift& gift : tray.gifts) {
                requireOpen(gift.fund);
                donations.push_back({findOrAddParty(tx, Role::Donor, gift.donor), gift.fund.code, gift.amount,
                                     tray.date, gift.cheque.isEmpty() ? PaymentMethod::Cash : PaymentMethod::Cheque});
            }
            const std::vector<RecordedDonation> recorded = recordDonations(tx, donations);
            const qint64 id = tx.insert({"gift_batch", {"date", "gifts", "currency", "total"}},
                                        {tray.date, donations.size(), tray.total.currency(), tray.total.minorUnits()});
            const DonorPapers papers(tx, m_book.identity());
            for (size_t index = 0; index < donations.size(); ++index) {
                const auto& [donation, receipt] = recorded[index];
                tx.insert({"batch_gift", {"batch_id", "donation_id", "cheque"}},
                          {id, donation, Value::orNull(tray.gifts[index].cheque)});
                m_notices.queue(tx, papers.receiptNotice(donation, receipt, donations[index]));
            }
            key.remember(tx, {QString::number(id)});
            auditSuccess(tx, recordBatch.name,
                         {{"batch", id},
                          {"count", qint64(donations.size())},
                          {"total", tray.total.toString()},
                          {"currency", tray.total.currency().code()},
                          {"first_receipt", recorded.front().receipt},
                          {"last_receipt", recorded.back().receipt}});
            return BatchRecorded{id, tray.total, receiptsOfBatch(tx, id)};
        });
}

} // namespace diwan
