#include "services/banking/bank_entry.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/parties/person.h"
#include "services/files/cell_text.h"

namespace diwan {

namespace {

/// A bank may be a day ahead, or book over a weekend. Anything later is day and month the wrong way round.
constexpr int mostDaysAhead = 7;

// One that was refunded or returned was booked all the same, and its reversal has a row of its own.
bool isUnbooked(const QString& status)
{
    static const QStringList words = foldedWords(
        u"pdng info futr pending processing scheduled authorised authorized hold declined denied failed "
        u"unsuccessful incomplete not void voided rejected cancelled canceled reverted vorgemerkt معلق معلقة "
        u"مرفوض مرفوضة فاشل فاشلة ملغى ملغاة tertunda menunggu gagal dibatalkan ditolak");
    const QStringList said = foldedWords(status);
    return !said.contains(u"released") && !said.contains(u"reconciled")
           && std::ranges::any_of(said, [](const QString& word) { return words.contains(word); });
}

std::optional<Money> signedAmount(const Record& record, const EntrySides& sides, Violations& violations)
{
    const auto amountIn = [&](const QString& field) {
        const QString text = record.text(field);
        const bool isBlank = std::ranges::all_of(text, [](QChar c) { return c.category() == QChar::Punctuation_Dash; });
        return isBlank ? std::nullopt : record.amount(field, violations);
    };
    const auto size = [](const Money& amount) { return amount.isNegative() ? -amount : amount; };
    // Beside the two sides, or a column that tells them apart, an amount may well have no sign.
    const std::optional<Money> debit = amountIn("debit");
    const std::optional<Money> credit = amountIn("credit");
    if (debit && credit && !debit->isZero() && !credit->isZero()) {
        violations.add(record.header("credit"), record.text("credit"), Text::tr("The row has a debit too."));
        return std::nullopt;
    }
    if (debit && (!credit || credit->isZero()))
        return -size(*debit);
    if (credit)
        return credit;
    const std::optional<Money> amount = amountIn("amount");
    if (!record.has("amount") && record.has("debit") != record.has("credit") && violations.isEmpty()) {
        const QString missing = record.has("debit") ? u"credit"_qs : u"debit"_qs;
        violations.add(
            missing, {},
            Text::tr("The row has no amount, and no column was found for this side. Name it with --map %1=HEADER.")
                .arg(missing));
    }
    return amount ? sides.signedAmount(*amount, record, violations) : amount;
}

QString keptText(const Record& record, const QString& field)
{
    return printable(record.text(field).left(1000));
}

} // namespace

QString BankEntry::words() const
{
    if (name.isEmpty() || description.contains(name))
        return description.isEmpty() ? reference : description;
    return description.isEmpty() ? name : Text::tr("%1: %2").arg(name, description);
}

QList<Field> bankFields()
{
    const auto text = [](const QString& name, const QString& headers) {
        return Field{name, Field::Kind::Text, Field::Need::Optional, headers.split(u'|')};
    };
    const auto amount = [](const QString& name, Field::Need need, const QString& headers) {
        return Field{name, Field::Kind::Amount, need, headers.split(u'|'), Field::Suffix::Side};
    };
    using enum Field::Need;
    return {
        dateField(Field::Kind::Date, Required,
                  u"booking date|posting date|posted date|post date|date posted|entry date|transaction date|"
                  "completed date|تاريخ العملية|تاريخ القيد|tanggal transaksi|tarikh transaksi|value date|datum|"
                  "buchungstag|fecha|created|created utc"_qs.split(u'|')),
        amount(
            "amount", OneOf,
            u"transaction amount|net amount|net|المبلغ|مبلغ|jumlah|nominal|mutasi|amaun|betrag|montant|importe|neto|netto"_qs),
        amount(
            "debit", OneOf,
            u"debit amount|withdrawal|withdrawals|money out|paid out|out|dr|مدين|المدين|سحب|debet|keluar|pengeluaran"_qs),
        amount("credit", OneOf,
               u"credit amount|deposit|deposits|money in|paid in|in|cr|دائن|الدائن|إيداع|kredit|masuk|pemasukan"_qs),
        text("direction",
             u"debit/credit|credit/debit|dr/cr|cr/dr|db/cr|d/c|c/d|d/k|debit or credit|credit debit indicator|"
             "debit credit indicator|debit credit flag|credit debit flag|debit credit ind|credit debit ind|"
             "af bij|مدين/دائن|transaction type|type|jenis|النوع|نوع العملية|نوع الحركة|jenis transaksi"_qs),
        currencyField(),
        amount("balance", Optional, u"running balance|balance after|الرصيد|رصيد|saldo|baki|solde"_qs),
        text("name", u"counterparty|counterparty name|partner "
                     u"name|payer|payee|beneficiary|sender|party|الاسم|المستفيد|nama|pengirim|"
                     "beguenstigter/zahlungspflichtiger|auftraggeber/empfänger|naam"_qs),
        text("description",
             u"details|transaction details|transaction description|narrative|narration|particulars|memo|label|"
             "remarks|purpose|البيان|الوصف|التفاصيل|keterangan|uraian|butiran|perihal|"
             "verwendungszweck|buchungstext|libellé|concepto|omschrijving"_qs),
        text("reference", u"ref|reference number|reference no|ref no|transaction id|transaction reference|payment "
                          u"reference|operation number|"
                          "cheque number|cheque no|check number|المرجع|رقم المرجع|referensi|no referensi|rujukan"_qs),
        text("account", u"account number|account no|رقم الحساب|nomor rekening|no rekening|nombor akaun"_qs),
        text("status", u"state|الحالة"_qs),
    };
}

QString accountKey(const QString& written)
{
    return printable(plainDigits(written)).remove(u' ').toUpper().left(100);
}

std::optional<BankRow> readBankRow(const Record& record, const EntrySides& sides, ImportPass& pass)
{
    const auto skip = [&](const QString& reason) {
        pass.skip(record.row(), reason);
        return std::nullopt;
    };
    // Some banks write it in place of the date.
    if (isUnbooked(record.text("status")) || record.text("date").startsWith(u"pend", Qt::CaseInsensitive))
        return skip(Text::tr("Its status says that the bank has not booked it."));
    Violations violations;
    const std::optional<Money> amount = signedAmount(record, sides, violations);
    if (violations.isEmpty() && !amount && !isTable(pass.report.layout.format))
        record.amount("amount", violations);
    if (violations.isEmpty() && (!amount || amount->isZero()))
        return skip(amount ? Text::tr("Its amount is zero.") : Text::tr("It has no amount."));
    const std::optional<QDate> date = record.date("date", violations);
    if (date && *date > pass.today.addDays(mostDaysAhead))
        violations.add(record.header("date"), record.text("date"), Text::tr("This day is still to come."));
    if (!violations.isEmpty()) {
        pass.reject(record.row(), violations);
        return std::nullopt;
    }

    // Neither is booked, so neither is a reason to lose the entry.
    Violations unreadable;
    const auto balance = record.text("balance").isEmpty() ? std::nullopt : record.amount("balance", unreadable);
    const auto valueDate = record.has("value_date") ? record.date("value_date", unreadable) : std::nullopt;
    const QString reference = keptText(record, "reference");
    return BankRow{record.row(),
                   {.account = accountKey(record.text("account")),
                    .date = *date,
                    .valueDate = valueDate.value_or(QDate()),
                    .amount = *amount,
                    .reference = isPlaceholderReference(reference) ? QString() : reference,
                    .name = keptText(record, "name"),
                    .description = keptText(record, "description")},
                   balance && balance->currency() == amount->currency() ? balance : std::nullopt};
}

} // namespace diwan
