#include "services/zakat/account_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"
#include "services/storage/listing.h"
#include "services/zakat/account_importer.h"
#include "services/zakat/account_records.h"
#include "services/zakat/figure_undo.h"

namespace diwan {

namespace {
constexpr Operation importAccounts = declared("accounts.import");
constexpr Operation exemptAccount = declared("accounts.exempt");
} // namespace

Checked<ExemptionRequest::Valid> ExemptionRequest::check(Validator& validator) const
{
    const auto number = validator.required("account", account, rule::label);
    const auto as = validator.optional("kind", kind, rule::oneOf<Exemption>, Exemption::Exempt);
    const QDate usual = as.value == Exemption::None && !isForAllTime ? validator.context().today : QDate();
    const auto day = validator.optional("from", from, rule::bookingDate, usual);
    return combineInto<Valid>(number, combineInto<ExemptionChange>(day, as),
                              validator.required("reason", reason, rule::label));
}

AccountService::AccountService(const Book& book, OperationChain& chain, Imports& imports)
    : m_book(book)
    , m_chain(chain)
    , m_imports(imports)
{
    const ImportTemplate example{{"account", "holder", "holder_id", "currency", "balance", "date"},
                                 {{u"EXAMPLE-1"_qs, u"Example Holder"_qs, u"H-1"_qs, u"USD"_qs,
                                   FixedNumber::parse("15000.00"), QDate(2025, 3, 27)}}};
    const auto resume = [this](const ImportRequest& file, const QJsonObject&) { return import(file); };
    imports.registerKind(ImportType::Accounts, {AccountImporter::fields(), example, accountReversal(), resume});
}

Task<ImportReport> AccountService::import(ImportRequest request)
{
    const ImportKind kind{ImportType::Accounts, Text::tr("Account import"), AccountImporter::fields(),
                          [](ImportPass& pass) { return std::make_unique<AccountImporter>(pass); }};
    const Operation operation = forImport(importAccounts, request);
    const QJsonObject arguments = importArguments(request);
    return m_chain.run(operation, arguments, m_imports.run(kind, std::move(request)));
}

Task<ExemptionChange> AccountService::setExemption(ExemptionRequest request)
{
    const QJsonObject arguments{{"account", request.account}, {"kind", request.kind}};
    auto record = [request = std::move(request)](Transaction& tx, const ValidationContext& context) {
        const auto [number, change, reason] = validated(request, context);
        const AccountId account{tx.integer("SELECT id FROM account WHERE number = ?", {number})};
        if (!account)
            throw Error::refused("unknown-account", Text::tr("The book has no account %1.").arg(number));
        tx.insert({"account_exemption", {"account_id", "kind", "from_date", "reason"}},
                  {account, change.kind, change.from, reason});
        auditSuccess(tx, exemptAccount.name,
                     {{"account", number}, {"kind", codeOf(change.kind)}, {"from", isoText(change.from)}});
        tx.publish(AccountsChanged());
        return change;
    };
    return m_chain.write(exemptAccount, arguments, std::move(record));
}

Task<Page<ListedAccount>> AccountService::list(AccountFilter filter, PageRequest page)
{
    auto read = [filter = std::move(filter), page = std::move(page)](const Reader& reader) {
        Listing listing("a.id, a.number, p.name, a.currency, e.kind, e.reason",
                        "account a LEFT JOIN party p ON p.id = a.holder_id LEFT JOIN account_exemption e "
                        "ON e.id = (SELECT MAX(id) FROM account_exemption WHERE account_id = a.id)");
        if (reader.integer("SELECT MAX(id) FROM import_undo") != 0)
            listing.where("a.undone = 0");
        if (filter.isExemptOnly)
            listing.where("a.id IN (SELECT account_id FROM account_exemption) AND e.kind <> 'none'");
        return listing.hasNoGaps()
            .whereAnyContains({"a.number", "p.name"}, filter.text)
            .sortKeys(
                {{"", {"a.number"}}, {"account", {}}, {"holder", {"LOWER(p.name)"}}, {"currency", {"a.currency"}}})
            .page(reader, page, [&reader](const Rows& row) {
                Rows latest =
                    reader.query("SELECT amount, date FROM account_balance b WHERE account_id = ? AND "
                                     + figureStands("account_balance", "b") + " ORDER BY date DESC, id DESC LIMIT 1",
                                 {row.integer(0)});
                latest.next();
                return ListedAccount{row.text(1),
                                     row.text(2),
                                     Money(latest.integer(0), row.currency(3)),
                                     latest.date(1),
                                     parseCodeOrDefault<Exemption>(row.text(4)),
                                     row.text(5)};
            });
    };
    return m_chain.read(declared("accounts.list"), std::move(read));
}

Task<QList<Currency>> AccountService::currencies()
{
    return m_chain.read(declared("accounts.currencies"),
                        [this](const Reader& reader) { return currenciesInUse(reader, m_book.identity().currency); });
}

} // namespace diwan
