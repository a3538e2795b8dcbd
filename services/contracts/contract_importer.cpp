#include "services/contracts/contract_importer.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/validator.h"
#include "services/contracts/contract_records.h"
#include "services/ledger/periods.h"
#include "services/parties/parties.h"
#include "services/storage/digest.h"

namespace diwan {

namespace {

/// All that makes it this contract and no other, with what was paid before it moved in.
qint64 likenessOf(const Contract& contract)
{
    const Terms& terms = contract.terms;
    const ContractEvent& first = contract.events.first();
    Digest digest;
    digest.add(Person{contract.customer}.identity()).add(codeOf(contract.regime)).add(codeOf(first.kind));
    digest.add(first.amount.toStringWithCode()).add(terms.cost.toString()).add(terms.downPayment.toString());
    digest.add(Person{contract.supplier}.identity()).add(contract.asset).add(codeOf(contract.assetClass));
    digest.add(contract.lateChargePercent.toString()).add(codeOf(terms.recognition)).add(codeOf(terms.method));
    for (const Instalment& row : terms.schedule)
        digest.add(row.due.toJulianDay()).add(row.amount().minorUnits());
    return digest.number();
}

/// "terms.down-payment" is the column "down_payment".
QString columnOf(const QString& path)
{
    if (path == "customer.name")
        return "customer";
    return path.section(u'.', -1).replace(u'-', u'_');
}

/// As a request takes them, with the cells that are read by the file's own conventions written plainly.
class PlainCells {
public:
    PlainCells(const Record& record, Violations& violations)
        : m_record(record)
        , m_violations(violations)
    {
    }

    QString amount(const QString& field)
    {
        const auto sum = isBlank(field) ? std::nullopt : m_record.amount(field, m_violations);
        if (sum && m_currency.value_or(sum->currency()) != sum->currency())
            m_violations.add(m_record.header(field), m_record.text(field),
                             Text::tr("It is not in the cost's currency."));
        if (sum && !m_currency)
            m_currency = sum->currency();
        return sum ? sum->toString() : QString();
    }
    QString number(const QString& field)
    {
        const auto value = isBlank(field) ? std::nullopt : m_record.number(field, m_violations);
        return value ? value->toString() : QString();
    }
    QString date(const QString& field)
    {
        return isBlank(field) ? QString() : isoText(m_record.date(field, m_violations).value_or(QDate()));
    }
    [[nodiscard]] QString code(const QString& field) const
    {
        return m_record.text(field).replace(u' ', u'-').replace(u'_', u'-');
    }
    [[nodiscard]] QString currency() const { return m_currency ? m_currency->code() : QString(); }

private:
    [[nodiscard]] bool isBlank(const QString& field) const { return m_record.text(field).isEmpty(); }

    const Record& m_record;
    Violations& m_violations;
    std::optional<Currency> m_currency;
};

} // namespace

QList<Field> ContractImporter::fields()
{
    using Kind = Field::Kind;
    using enum Field::Need;
    const auto field = [](const QString& name, Field::Kind kind, Field::Need need, const QString& headers) {
        return Field{name, kind, need, headers.split(u'|', Qt::SkipEmptyParts),
                     name.endsWith(u"rate") ? Field::Suffix::Percent : Field::Suffix::None};
    };
    return {
        field(
            "id", Kind::Text, Required,
            u"contract|contract number|contract no|contract id|number|رقم العقد|nomor akad|nomor kontrak|no kontrak"_qs),
        field("customer", Kind::Text, Required,
              u"customer name|client|name|العميل|اسم العميل|nasabah|pelanggan|nama"_qs),
        field("email", Kind::Text, Optional, u"e-mail|email address|البريد الإلكتروني|surel|emel"_qs),
        field("phone", Kind::Text, Optional, u"mobile|telephone|phone number|الهاتف|telepon|telefon"_qs),
        languageField(),
        field("supplier", Kind::Text, Required, u"vendor|seller|المورد|pemasok|pembekal"_qs),
        field("asset", Kind::Text, Required, u"item|goods|description|السلعة|الأصل|barang|aset"_qs),
        field("asset_class", Kind::Text, Optional, u"class"_qs),
        field("cost", Kind::Amount, Required, u"cost price|purchase price|التكلفة|harga pokok|harga beli|kos"_qs),
        currencyField(),
        field("down_payment", Kind::Amount, Optional, u"downpayment|الدفعة المقدمة|uang muka|bayaran pendahuluan"_qs),
        field("rate", Kind::Number, Optional, u"profit rate|نسبة الربح|kadar keuntungan"_qs),
        field("profit", Kind::Amount, Optional, u"markup|margin|الربح|keuntungan"_qs),
        field("months", Kind::Number, Required,
              u"tenor|tenure|term|instalments|installments|عدد الأشهر|jangka waktu|tempoh"_qs),
        field("start", Kind::Date, Optional, u"start date|sale date|تاريخ البدء|tanggal akad|tarikh mula"_qs),
        field("first_due", Kind::Date, Optional, u"first due date|تاريخ أول قسط|jatuh tempo pertama"_qs),
        field("method", Kind::Text, Optional, u"schedule"_qs),
        field("round_to", Kind::Amount, Optional, {}),
        field("recognition", Kind::Text, Optional, {}),
        field("regime", Kind::Text, Optional, {}),
        field("late_charge_rate", Kind::Number, Optional, {}),
        field("paid", Kind::Amount, Required,
              u"instalments paid|installments paid|amount paid|paid to date|المدفوع|terbayar|dibayar|telah dibayar"_qs),
        field("outstanding", Kind::Amount, Optional, u"balance|outstanding balance|الرصيد|المتبقي|sisa|baki"_qs),
        field("as_of", Kind::Date, Optional, u"as of date|as at|balance date|moved in"_qs)};
}

ContractImporter::ContractImporter(ImportPass& importPass, QDate movedIn)
    : RowImporter(importPass)
    , m_movedIn(movedIn)
{
}

std::optional<ContractImporter::Row> ContractImporter::rowOf(const Record& record, Violations& violations) const
{
    PlainCells cells(record, violations);
    const QString asOf = cells.date("as_of");
    const ContractRequest request{
        .number = record.text("id"),
        .customer = {record.text("customer"), record.text("email"), record.text("phone"), {}, languageIn(record)},
        .supplier = record.text("supplier"),
        .asset = record.text("asset"),
        .assetClass = record.text("asset_class"),
        .regime = record.text("regime"),
        .terms = {.cost = cells.amount("cost"),
                  .currency = cells.currency(),
                  .downPayment = cells.amount("down_payment"),
                  .rate = cells.number("rate"),
                  .profit = cells.amount("profit"),
                  .months = cells.number("months"),
                  .start = cells.date("start"),
                  .firstDue = cells.date("first_due"),
                  .method = cells.code("method"),
                  .roundTo = cells.amount("round_to"),
                  .recognition = cells.code("recognition")},
        .date = asOf.isEmpty() ? isoText(m_movedIn) : asOf,
        .lateChargeRate = cells.number("late_charge_rate")};
    const QString paidText = cells.amount("paid");
    const QString statedText = cells.amount("outstanding");
    if (!violations.isEmpty())
        return std::nullopt;

    const auto refuse = [&](const QString& column, const QString& cause) {
        violations.add(record.header(column), record.text(column), cause);
        return std::nullopt;
    };
    Validator validator({pass.today});
    std::optional<ContractRequest::Valid> valid = request.check(validator).value;
    for (const Violation& violation : validator.violations().list()) {
        if (violation.field != "terms.currency")
            refuse(violation.field == "date" ? u"as_of"_qs : columnOf(violation.field), violation.message);
    }
    if (paidText.isEmpty())
        refuse("paid", Text::tr("Give what has been paid of the instalments, even if it is 0."));
    if (!valid || !violations.isEmpty())
        return std::nullopt;

    Contract& contract = valid->contract;
    const Money all = totalOf(contract.terms.schedule);
    const Money paid = Money::parse(paidText, contract.currency());
    if (paid.isNegative() || paid >= all)
        return refuse("paid", Text::tr("A running contract has paid from 0 to less than its instalments, %1.")
                                  .arg(all.toStringWithCode()));
    if (!statedText.isEmpty() && Money::parse(statedText, contract.currency()) != all - paid)
        return refuse("outstanding",
                      Text::tr("The terms and what is paid leave %1.").arg((all - paid).toStringWithCode()));
    ContractEvent& first = contract.events.first();
    first.kind = EventKind::MoveIn;
    first.amount = paid;
    return Row{record, *valid, all - paid};
}

void ContractImporter::read(const Record& record)
{
    Violations violations;
    std::optional<Row> row = rowOf(record, violations);
    if (!row)
        return pass.reject(record.row(), violations);
    const qint64 key = Digest().add(row->valid.contract.number).number();
    const qint64 likeness = likenessOf(row->valid.contract);
    if (const auto above = m_above.constFind(key); above == m_above.cend()) {
        m_above.insert(key, likeness);
        m_rows.push_back(std::move(*row));
    } else if (*above == likeness) {
        pass.countDuplicate(record.row());
    } else {
        pass.reject(record, "id", Text::tr("A row above has another contract with this number."));
    }
}

void ContractImporter::sift(const Reader& reader)
{
    const QDate closed = closedThrough(reader);
    std::erase_if(m_rows, [&](const Row& row) {
        const Contract& contract = row.valid.contract;
        if (findContract(reader, contract.number)) {
            if (likenessOf(loadContract(reader, contract.number)) == likenessOf(contract))
                pass.countDuplicate(row.record.row());
            else
                pass.reject(row.record, "id", Text::tr("The book has this number, with other terms or payments."));
            return true;
        }
        if (contract.lastDate() <= closed)
            pass.reject(row.record, "as_of", Text::tr("The period up to %1 is closed.").arg(isoText(closed)));
        return contract.lastDate() <= closed;
    });
}

qint64 ContractImporter::store(Transaction& tx)
{
    for (const Row& row : m_rows) {
        Contract contract = row.valid.contract;
        contract.customerId = findOrAddParty(tx, Role::Customer, row.valid.customer);
        insertContract(tx, contract, findOrAddParty(tx, Role::Supplier, {contract.supplier}));
    }
    return std::ssize(m_rows);
}

void ContractImporter::endChunk()
{
    for (const Row& row : std::exchange(m_rows, {}))
        pass.report.countImported(row.valid.contract.lastDate(), row.outstanding);
}

} // namespace diwan
