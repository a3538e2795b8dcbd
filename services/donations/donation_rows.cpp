#include "services/donations/donation_rows.h"

#include "models/errors/text.h"
#include "models/keys/labels.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/funds/fund_requests.h"
#include "services/imports/row_status.h"
#include "services/storage/digest.h"

namespace diwan {

namespace {

QStringList wordsOf(const QString& list)
{
    return list.split(u'|');
}

Checked<QString> checkDonorName(const Record& record, Validator& validator)
{
    const QString first = record.text("first_name");
    const QString last = record.text("last_name");
    QString name = record.text("donor");
    if (name.isEmpty() && !(isPlaceholderName(first) && isPlaceholderName(last)))
        name = first + u' ' + last;
    return validator.optional(record.header("donor"), isPlaceholderName(name) ? QString() : name, rule::label, {});
}

/// A contact that cannot be used is no reason to lose the gift.
template <typename Apply>
QString readContact(const Record& record, const QString& field, const Constraint<Apply>& constraint, ImportPass& pass)
{
    Validator unusable;
    const auto contact = unusable.optional(record.header(field), record.text(field), constraint, {}).value;
    if (!contact && !isPlaceholderName(record.text(field)))
        pass.report.note(record.row(), Text::tr("Left out %1").arg(unusable.violations().list().first().describe()));
    return contact.value_or(QString());
}

bool isMarkedAsTest(const Record& record)
{
    static const QStringList yes = wordsOf("true|yes|y|1|test");
    return yes.contains(record.text("test"), Qt::CaseInsensitive);
}

// A file of past gifts brings those that were paid. One to be charged must not take those again.
bool skipsForItsStatus(const Record& record, const DonationRowRules& rules, ImportPass& pass)
{
    static const QStringList owed = wordsOf("|unpaid|pledged|scheduled|due");
    const QString status = printable(record.text("status").left(40));
    const bool isCharged = rules.method == PaymentMethod::Card;
    if (isCharged && isMarkedAsTest(record)) {
        pass.skip(record.row(), Text::tr("It is marked as a test, so no card is charged."));
    } else if (isCharged ? owed.contains(status, Qt::CaseInsensitive) : statusOf(status) == RowStatus::Completed) {
        return false;
    } else if (isCharged) {
        pass.skip(
            record.row(),
            Text::tr("Its status is %1, so no card is charged. To ignore the column, use --map status=").arg(status),
            Text::tr("Its status does not say that it is still to be paid."));
    } else if (statusOf(status) == RowStatus::NotCompleted) {
        pass.skip(record.row(), Text::tr("Its status is %1.").arg(status));
    } else {
        pass.skip(record.row(),
                  Text::tr("Its status, %1, is not known to mean completed. To ignore the column, use --map status=")
                      .arg(status),
                  Text::tr("Its status is not known to mean completed."));
    }
    return true;
}

// Anything else, a card taken elsewhere too, reaches the institution through its bank.
PaymentMethod methodOf(const Record& record)
{
    static const QStringList cash = wordsOf(u"cash|نقد|نقدا|نقداً|نقدي|tunai"_qs);
    static const QStringList cheque = wordsOf(u"cheque|check|شيك|cek"_qs);
    const QString word = record.text("method");
    if (cash.contains(word, Qt::CaseInsensitive))
        return PaymentMethod::Cash;
    return cheque.contains(word, Qt::CaseInsensitive) ? PaymentMethod::Cheque : PaymentMethod::Transfer;
}

// An export gives each fund's kind, so that it can be imported into a book that has yet to have the fund.
std::optional<Fund> newFundOf(const Record& record, const DonationRowRules& rules, Currency currency,
                              Validator& validator)
{
    const QString name = record.text("fund");
    if (!rules.fund.isEmpty() || record.text("fund_kind").isEmpty() || findFundCode(name, rules.funds))
        return std::nullopt;
    Validator ofFund({.currency = currency});
    std::optional<Fund> fund = FundRequest{.name = name, .kind = record.text("fund_kind")}.check(ofFund).value;
    for (const Violation& violation : ofFund.violations().list()) {
        const QString field = violation.field == "kind" ? u"fund_kind"_qs : u"fund"_qs;
        validator.violations().add(record.header(field), record.text(field), violation.message);
    }
    return fund;
}

QString referenceOf(const Record& record)
{
    const QString reference = printable(record.text("reference"));
    return isPlaceholderReference(reference) ? QString() : reference;
}

} // namespace

QList<Field> donationFields()
{
    const auto text = [](const QString& name, const QString& headers) {
        return Field{name, Field::Kind::Text, Field::Need::Optional, wordsOf(headers)};
    };
    return {
        text("donor",
             u"donor name|full name|name|contact name|contributor|supporter|payer|payer name|اسم المتبرع|المتبرع|"
             "الاسم|nama donatur|donatur|nama penderma|penderma|nama lengkap|nama"_qs),
        text("first_name", u"donor first name|given name|forename|الاسم الأول|nama depan|nama pertama"_qs),
        text("last_name", u"donor last name|surname|family name|اسم العائلة|nama belakang|nama keluarga|nama akhir"_qs),
        {"amount", Field::Kind::Amount, Field::Need::Required,
         wordsOf(u"donation amount|gift amount|total amount|amount paid|gross|gross amount|donation "
                 u"total|donation|total|sum|"
                 "المبلغ|مبلغ|مبلغ التبرع|قيمة التبرع|jumlah|jumlah donasi|nominal|amaun|jumlah derma"_qs)},
        currencyField(),
        dateField(Field::Kind::Date, Field::Need::Optional,
                  wordsOf(u"donation date|gift date|date received|received date|receive date|payment date|"
                          "transaction date|تاريخ التبرع|tanggal donasi|tarikh derma|created|created utc"_qs)),
        text("fund", u"fund code|fund name|الصندوق|dana|tabung"_qs),
        text("fund_kind", "kind of fund"),
        text("method",
             u"by|paid by|payment method|payment type|طريقة الدفع|metode|metode pembayaran|kaedah bayaran"_qs),
        text("email", u"e-mail|email address|donor email|البريد الإلكتروني|البريد|surel|emel|e-mel"_qs),
        text("phone",
             u"phone number|donor phone|mobile|telephone|الهاتف|الجوال|رقم الهاتف|رقم الجوال|telepon|no hp|telefon"_qs),
        languageField(),
        text("reference", u"transaction id|payment id|donation id|ref|reference number|reference no|المرجع|رقم المرجع|"
                          "referensi|no referensi|rujukan|no rujukan"_qs),
        {.name = "receipt", .headers = {"receipt number", "receipt no"}, .isIdentifier = true},
        text("status", u"donation status|payment status|contribution status|الحالة|status pembayaran"_qs),
        text("test", "test mode|is test|test payment"),
        {.name = "card", .headers = {"card token"}, .isSecret = true},
    };
}

std::optional<DonationRow> readDonationRow(const Record& record, const DonationRowRules& rules, ImportPass& pass)
{
    const auto skip = [&](const QString& reason) {
        pass.skip(record.row(), reason);
        return std::nullopt;
    };
    if (skipsForItsStatus(record, rules, pass))
        return std::nullopt;

    Validator validator;
    Violations& violations = validator.violations();
    const auto amount = record.amount("amount", violations);
    if (amount && !amount->isPositive())
        return skip(amount->isZero() ? Text::tr("Its amount is zero.") : Text::tr("Its amount is negative."));
    const auto name = checkDonorName(record, validator).value;
    const auto date = pass.readDate(record, violations);
    const std::optional<Fund> newFund = amount ? newFundOf(record, rules, amount->currency(), validator) : std::nullopt;
    std::optional<QString> fund = newFund ? newFund->code : rules.fund;
    if (fund->isEmpty())
        fund = checkFund(validator, record.header("fund"), record.text("fund"), rules.funds).value;
    const PaymentMethod method = rules.method == PaymentMethod::Card ? rules.method : methodOf(record);
    if (fund && rules.closedFunds.contains(*fund))
        violations.add(record.header("fund"), *fund, Text::tr("This fund is closed to new gifts."));
    const Constraint ofGateway(std::cref(rules.parseCard));
    const auto card =
        rules.parseCard ? validator.secret(record.header("card"), record.text("card"), ofGateway).value : QString();
    if (amount && rules.requireChargeable)
        violations.read(record.header("amount"), record.text("amount"),
                        [&](const QString&) { return rules.requireChargeable(*amount); });
    if (!violations.isEmpty()) {
        pass.reject(record.row(), violations);
        return std::nullopt;
    }

    Digest likeness;
    likeness.add(Person{*name}.identity())
        .add(amount->toStringWithCode())
        .add(record.has("date") ? date->toJulianDay() : 0);
    return DonationRow{.row = record.row(),
                       .donor = {*name,
                                 readContact(record, "email", rule::email, pass),
                                 readContact(record, "phone", rule::phone, pass),
                                 {},
                                 languageIn(record)},
                       .donation = {.fund = *fund, .amount = *amount, .date = *date, .method = method},
                       .reference = referenceOf(record),
                       .receipt = record.text("receipt").left(40),
                       .card = *card,
                       .likeness = likeness.number(),
                       .isTestPayment = isMarkedAsTest(record),
                       .newFund = newFund};
}

} // namespace diwan
