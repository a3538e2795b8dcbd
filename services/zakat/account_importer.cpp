#include "services/zakat/account_importer.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/parties/parties.h"
#include "services/storage/digest.h"
#include "services/zakat/account_records.h"
#include "services/zakat/figure_undo.h"
#include "services/zakat/run_records.h"

namespace diwan {

QList<Field> AccountImporter::fields()
{
    using Kind = Field::Kind;
    using enum Field::Need;
    return {
        {"account", Kind::Text, Required,
         u"account number|account no|account id|acct|iban|رقم الحساب|الحساب|nomor rekening|no rekening|rekening|"
         "nombor akaun|no akaun|akaun"_qs.split(u'|')},
        {"holder", Kind::Text, Optional,
         u"holder name|account holder|account name|customer name|customer|owner|name|صاحب الحساب|اسم العميل|الاسم|"
         "nama nasabah|nasabah|pemilik|pemegang akaun|nama"_qs.split(u'|')},
        {"holder_id", Kind::Text, Optional,
         u"customer id|customer number|customer no|client id|cif|رقم العميل|id nasabah|id pelanggan"_qs.split(u'|')},
        {"email", Kind::Text, Optional, u"e-mail|email address|البريد الإلكتروني|surel|emel"_qs.split(u'|')},
        languageField(),
        currencyField(),
        {"balance", Kind::Amount, Required,
         u"closing balance|account balance|amount|الرصيد|رصيد|saldo|baki"_qs.split(u'|')},
        dateField(Kind::Date, Optional, {"balance date", "as of", "as of date", "as at"})};
}

void AccountImporter::read(const Record& record)
{
    Validator validator;
    Violations& violations = validator.violations();
    const auto optionalLabel = [&](const QString& field) {
        return validator.optional(record.header(field), record.text(field), rule::label, {}).value;
    };
    const auto number = validator.required(record.header("account"), record.text("account"), rule::label).value;
    const auto name = optionalLabel("holder");
    const auto holderId = optionalLabel("holder_id");
    const auto balance = record.amount("balance", violations);
    const auto date = pass.readDate(record, violations);
    if (!violations.isEmpty())
        return pass.reject(record.row(), violations);

    // The address is only for statements, and is no reason to lose a balance.
    Violations ofAddress;
    const QString email = readCell(record, "email", ofAddress, parseEmail).value_or(QString());
    if (!ofAddress.isEmpty())
        pass.report.note(record.row(), Text::tr("The e-mail address is not one, and was left out."));
    // "N/A" is nobody's id: taken for one, it would pool strangers.
    const QString reference = isPlaceholderReference(*holderId) ? QString() : "id:" + *holderId;
    Row row{record,
            *number,
            {.name = *name, .email = email, .reference = reference, .language = languageIn(record)},
            *balance,
            *date};
    if (agreesWithRowsAbove(row))
        m_rows.push_back(std::move(row));
}

bool AccountImporter::agreesWithRowsAbove(const Row& row)
{
    const auto contradict = [&](const QString& field, const QString& cause) {
        pass.reject(row.record, field, cause);
        return false;
    };
    const qint64 key = Digest().add(row.number).number();
    const size_t holderHash = row.holder.reference.isEmpty() ? 0 : qHash(row.holder.reference);
    AccountAbove& account = m_accountsAbove.try_emplace(key, AccountAbove{row.balance.currency()}).first->second;
    if (account.currency != row.balance.currency())
        return contradict("currency", Text::tr("A row above has this account in %1.").arg(account.currency.code()));
    if (holderHash != 0 && account.holderHash != 0 && holderHash != account.holderHash)
        return contradict("holder_id", Text::tr("A row above gives this account another holder."));
    account.holderHash = std::max(account.holderHash, holderHash);

    const auto [above, isFirst] = m_balancesAbove.try_emplace(key ^ row.date.toJulianDay(), row.balance.minorUnits());
    if (!isFirst && above->second != row.balance.minorUnits())
        return contradict("balance", Text::tr("A row above gives this account another balance on this day."));
    if (!isFirst)
        pass.countDuplicate(row.record.row());
    return isFirst;
}

void AccountImporter::sift(const Reader& reader)
{
    Values numbers;
    for (const Row& row : m_rows)
        numbers.emplace_back(row.number);
    m_stored.clear();
    reader.queryEach(
        "SELECT a.number, a.id, a.currency, p.name, p.identity, p.id, p.email, p.language FROM account a "
        "JOIN party p ON p.id = a.holder_id WHERE a.number IN (%1)",
        {}, numbers, [this](const Rows& row) {
            m_stored.insert(
                row.text(0),
                {row.integer(1),
                 row.currency(2),
                 {.name = row.text(3), .email = row.text(6), .reference = row.text(4), .language = row.text(7)},
                 {row.integer(5)}});
        });
    std::vector<Row> news;
    for (Row& row : m_rows) {
        if (isNews(row, reader))
            news.push_back(std::move(row));
    }
    const QDate approved = lastApprovedDay(reader);
    m_lateRows +=
        std::ranges::count_if(news, [approved](const Row& row) { return row.hasNewBalance && row.date <= approved; });
    m_rows = std::move(news);
}

bool AccountImporter::isNews(Row& row, const Reader& reader)
{
    const auto stored = m_stored.constFind(row.number);
    if (stored == m_stored.cend())
        return true;
    if (stored->currency != row.balance.currency()) {
        pass.reject(row.record, "currency", Text::tr("The book has this account in %1.").arg(stored->currency->code()));
        return false;
    }
    const auto balances = reader
                              .query("SELECT amount FROM account_balance b WHERE account_id = ? AND date = ? AND "
                                         + figureStands("account_balance", "b") + " ORDER BY id",
                                     {stored->id, row.date})
                              .firstColumn<QList<qint64>>();
    row.hasNewBalance = !pass.repeats(row.balance.minorUnits(), balances);
    if (row.hasNewBalance && !balances.isEmpty()) {
        ++m_corrections;
        pass.report.note(row.record.row(), Text::tr("The book has %1 for this account and day. This row replaces it.")
                                               .arg(Money(balances.last(), *stored->currency).toStringWithCode()));
    }
    const auto differs = [](const QString& given, const QString& known) { return !given.isEmpty() && given != known; };
    const bool correctsHolder =
        !pass.isFileKnown
        && (differs(row.holder.reference, stored->holder.reference) || differs(row.holder.name, stored->holder.name)
            || differs(row.holder.email, stored->holder.email)
            || differs(row.holder.language, stored->holder.language));
    if (correctsHolder && differs(row.holder.reference, stored->holder.reference)) {
        ++m_moves;
        pass.report.note(row.record.row(), Text::tr("The account passes to this holder, with all its history."));
    }
    if (!row.hasNewBalance && !correctsHolder)
        pass.countDuplicate(row.record.row());
    return row.hasNewBalance || correctsHolder;
}

qint64 AccountImporter::store(Transaction& tx)
{
    static const Table accounts{"account", {"number", "holder_id", "currency"}};
    static const Table balances{"account_balance", {"account_id", "date", "amount", "opened_in"}};

    QHash<QString, QString> holderOf;
    for (const auto& [number, stored] : std::as_const(m_stored).asKeyValueRange())
        holderOf.insert(number, stored.holder.reference);
    for (const Row& row : m_rows) {
        if (!row.holder.reference.isEmpty())
            holderOf.insert(row.number, row.holder.reference);
    }
    std::vector<Person> holders;
    holders.reserve(m_rows.size());
    for (const Row& row : m_rows)
        holders.push_back({.name = row.holder.name,
                           .email = row.holder.email,
                           .reference = holderOf.value(row.number, "account:" + row.number),
                           .language = row.holder.language});
    const std::vector<PartyId> holderIds = findOrAddParties(tx, Role::Holder, holders);

    const qint64 firstNewId = tx.nextId(accounts);
    std::vector<AccountMove> moves;
    std::vector<Values> newAccounts;
    std::vector<Values> newBalances;
    for (size_t index = 0; index < m_rows.size(); ++index) {
        const Row& row = m_rows[index];
        StoredAccount& account = m_stored[row.number];
        const bool isNew = account.id == 0;
        if (isNew) {
            account.id = firstNewId + std::ssize(newAccounts);
            newAccounts.push_back({row.number, holderIds[index], row.balance.currency()});
        } else if (account.holderId != holderIds[index]) {
            moves.push_back({{account.id}, account.holderId, holderIds[index]});
        }
        account.holderId = holderIds[index];
        if (row.hasNewBalance)
            newBalances.push_back(
                {account.id, row.date, row.balance.minorUnits(), isNew ? Value(row.balance.currency()) : Value()});
    }
    tx.insertAll(accounts, newAccounts);
    moveAccounts(tx, moves);
    tx.insertAll(balances, newBalances);
    if (!m_rows.empty())
        tx.publish(AccountsChanged());
    return std::ssize(m_rows);
}

void AccountImporter::endPass()
{
    const auto warn = [this](qint64 rows, const QString& text) {
        if (rows > 0)
            pass.report.warnings += text.arg(rows);
    };
    warn(m_corrections, Text::tr("Rows that replace a different balance for the same account and day: %1."));
    warn(m_moves, Text::tr("Rows that give an account another holder: %1."));
    warn(m_lateRows,
         Text::tr("Rows dated on or before an approved zakat run: %1. A year that was charged is not assessed again."));
    constexpr int likelyYears = 30;
    if (const QDate first = pass.report.firstDate; first.isValid() && first < pass.today.addYears(-likelyYears)) {
        pass.report.warnings +=
            Text::tr("The earliest balance is of %1. With a hawl, every year since then is assessed.")
                .arg(isoText(first));
    }
}

void AccountImporter::endChunk()
{
    for (const Row& row : std::exchange(m_rows, {}))
        pass.report.countImported(row.date, row.balance.currency());
}

} // namespace diwan
