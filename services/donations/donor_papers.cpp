#include "services/donations/donor_papers.h"

#include "models/calendar/dates.h"
#include "models/calendar/hijri_calendar.h"
#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/documents/stationery.h"
#include "services/donations/donation_records.h"
#include "services/funds/fund_records.h"
#include "services/parties/parties.h"
#include "services/storage/sightings.h"

namespace diwan {
namespace {

QString nameOnPaper(const QString& name)
{
    return name.isEmpty() ? Text::tr("Anonymous") : name;
}

} // namespace

DonorPapers::DonorPapers(const Reader& reader, const BookIdentity& book)
    : m_reader(reader)
    , m_book(book)
    , m_calendar(calendarOf(reader))
{
    for (const Fund& fund : allFunds(reader))
        m_funds.insert(fund.code, fund);
}

Wording& DonorPapers::wording() const
{
    const auto [place, isNew] = m_wordings.try_emplace(currentLanguage());
    if (isNew)
        place->second = wordingOf(m_reader, currentLanguage());
    return place->second;
}

void DonorPapers::tryWording(const Wording& tried, Language language)
{
    const WrittenIn wanted(language);
    for (const WordingPart& part : wordingParts()) {
        if (const auto text = tried.texts.constFind(part.name); text != tried.texts.cend())
            wording().texts.insert(part.name, text->isEmpty() ? part.usual : *text);
    }
}

QMap<QString, QString> DonorPapers::valuesOf(const QString& receipt, const Donation& donation) const
{
    return {{"institution", m_book.name},
            {"amount", formatMoney(donation.amount)},
            {"fund", fundTitle(donation.fund)},
            {"date", formatDate(donation.date)},
            {"hijri_date", m_calendar.dateOf(donation.date).toLongString()},
            {"receipt", receipt}};
}

QMap<QString, QString> DonorPapers::valuesOf(StatementPeriod period) const
{
    return {{"institution", m_book.name}, {"from", formatDate(period.from)}, {"to", formatDate(period.to)}};
}

Document DonorPapers::blank(const QString& title, const QString& reference) const
{
    Document document = onLetterhead({.title = title, .reference = reference}, m_reader, m_book);
    // These may be on trial, and not stored yet.
    document.letterhead.address = wording().texts.value("address");
    document.letterhead.footer = wording().texts.value("footer");
    return document;
}

Document DonorPapers::receipt(const StoredGift& gift, ReceiptCopy copy) const
{
    const WrittenIn theirs(letterLanguage(m_reader, gift.donation.donor));
    return receiptTo(findPerson(m_reader, gift.donation.donor).name, gift, copy);
}

Document DonorPapers::sampleReceipt(QDate today, Language language) const
{
    const WrittenIn wanted(language);
    const Money amount = Money::exactly(Decimal(250), m_book.currency);
    return receiptTo(
        Text::tr("The donor's name"),
        {{}, receiptNumber(today.year(), 0), {{}, defaultFund, amount, today}, Money::zero(m_book.currency)},
        ReceiptCopy::Preview);
}

Document DonorPapers::receiptTo(const QString& name, const StoredGift& gift, ReceiptCopy copy) const
{
    const Donation& donation = gift.donation;
    const QMap<QString, QString> values = valuesOf(gift.receipt, donation);
    Document document = blank(Text::tr("Donation receipt"), Text::tr("No. %1").arg(gift.receipt));
    if (copy == ReceiptCopy::Duplicate)
        document.marks += Text::tr("DUPLICATE of a receipt that was issued before.");
    if (copy == ReceiptCopy::Preview)
        document.marks += Text::tr("PREVIEW: this is not a receipt.");
    document.figures = {{Text::tr("Amount received"), values["amount"]}};
    if (!gift.refunded.isZero())
        document.figures += Document::Fact{Text::tr("After refunds"), formatMoney(gift.left())};
    const QString method = titleOf(donation.method);
    document.facts = {
        {Text::tr("Received from"), nameOnPaper(name)},
        {Text::tr("Date"), formatBothDates(donation.date, m_calendar)},
        {Text::tr("Fund"), values["fund"]},
        {Text::tr("Paid by"), gift.cheque.isEmpty() ? method : Text::tr("%1, no. %2").arg(method, gift.cheque)}};
    for (Rows rows = m_reader.query("SELECT amount, date FROM refund WHERE donation_id = ? ORDER BY id", {gift.id});
         rows.next();) {
        const Money amount(rows.integer(0), donation.amount.currency());
        document.facts += Document::Fact{Text::tr("Refunded"),
                                         Text::tr("%1 on %2").arg(formatMoney(amount), formatDate(rows.date(1)))};
    }
    document.closing = withRecipient(wording().filled("thanks", values), name);
    return document;
}

Document DonorPapers::statement(PartyId donor, StatementPeriod period) const
{
    const WrittenIn theirs(letterLanguage(m_reader, donor));
    const QString name = findPerson(m_reader, donor).name;
    Document document =
        blank(Text::tr("Statement of gifts"), Text::tr("%1 to %2").arg(formatDate(period.from), formatDate(period.to)));
    document.facts = {{Text::tr("Donor"), nameOnPaper(name)},
                      {Text::tr("From"), formatBothDates(period.from, m_calendar)},
                      {Text::tr("To", "the last day"), formatBothDates(period.to, m_calendar)}};
    document.headings = {Text::tr("Date"), Text::tr("Receipt"), Text::tr("Fund"), Text::tr("Refunded"),
                         Text::tr("Net gift")};
    document.figureColumns = 2;
    Totals totals;
    for (const StoredGift& gift : giftsOf(m_reader, donor, period.from, period.to)) {
        totals.add(gift.left());
        document.rows +=
            QStringList{formatDate(gift.donation.date), gift.receipt, fundTitle(gift.donation.fund),
                        gift.refunded.isZero() ? QString() : formatMoney(gift.refunded), formatMoney(gift.left())};
    }
    document.figures = {{Text::tr("Total given"), formatTotalsInLines(totals)},
                        {Text::tr("Gifts"), formatCount(document.rows.size())}};
    document.closing = withRecipient(wording().filled("statement", valuesOf(period)), name);
    return document;
}

Notice DonorPapers::receiptNotice(DonationId id, const QString& receipt, const Donation& donation) const
{
    const WrittenIn theirs(letterLanguage(m_reader, donation.donor));
    const QMap<QString, QString> values = valuesOf(receipt, donation);
    return {.topic = receiptTopic(id),
            .recipient = donation.donor,
            .title = wording().filled("subject", values),
            .body = wording().filled("email", values),
            .shortBody = wording().filled("sms", values),
            .attachment = receiptAttachment + u':' + receipt};
}

Notice DonorPapers::refundNotice(const StoredGift& gift, const Money& amount) const
{
    const WrittenIn theirs(letterLanguage(m_reader, gift.donation.donor));
    return {.topic = "refund:" + gift.receipt,
            .recipient = gift.donation.donor,
            .title = Text::tr("Refund on receipt %1").arg(gift.receipt),
            .body = Text::tr("%1 has refunded %2 of your gift of %3, whose receipt is %4.")
                        .arg(m_book.name, formatMoney(amount), formatDate(gift.donation.date), gift.receipt)};
}

Notice DonorPapers::statementNotice(PartyId donor, StatementPeriod period) const
{
    const WrittenIn theirs(letterLanguage(m_reader, donor));
    const QString subject =
        QStringList{statementAttachment, QString::number(donor.value), isoText(period.from), isoText(period.to)}.join(
            u':');
    return {.topic = subject,
            .recipient = donor,
            .title = Text::tr("Your gifts from %1 to %2").arg(formatDate(period.from), formatDate(period.to)),
            .body = wording().filled("statement", valuesOf(period)),
            .attachment = subject,
            .channels = {Channel::Email},
            .isInBulk = true};
}

} // namespace diwan
