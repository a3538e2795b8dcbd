#include "services/zakat/account_service.h"

#include "models/errors/text.h"
#include "services/storage/listing.h"
#include "services/zakat/account_importer.h"
#include "services/zakat/account_records.h"

namespace diwan {

namespace {
constexpr Operation importAccounts("accounts.import", Permission::Write, Audited::Yes);
} // namespace

AccountService::AccountService(const Book& book, OperationChain& chain, Imports& imports)
    : m_book(book)
    , m_chain(chain)
    , m_imports(imports)
{
    imports.registerResumer(importAccounts.name,
                            [this](const ImportRequest& file, const QJsonObject&) { return import(file); });
}

Task<ImportReport> AccountService::import(ImportRequest request)
{
    const ImportKind kind{importAccounts.name, Text::tr("Account import"), AccountImporter::fields(),
                          [](ImportPass& pass) { return std::make_unique<AccountImporter>(pass); }};
    const Operation operation = forImport(importAccounts, request);
    const QJsonObject arguments = importArguments(request);
    return m_chain.run(operation, arguments, m_imports.run(kind, std::move(request)));
}

Task<Page<ListedAccount>> AccountService::list(QString text, PageRequest page)
{
    return m_chain.read(Operation("accounts.list"), [text = std::move(text),
                                                     page = std::move(page)](const Reader& reader) {
        return Listing("a.id, a.number, p.name, a.currency", "account a LEFT JOIN party p ON p.id = a.holder_id")
            .whereAnyContains({"a.number", "p.name"}, text)
            .sortKeys(
                {{"", {"a.number"}}, {"account", {}}, {"holder", {"LOWER(p.name)"}}, {"currency", {"a.currency"}}})
            .page(reader, page, [&reader](const Rows& row) {
                Rows latest = reader.query(
                    "SELECT amount, date FROM account_balance WHERE account_id = ? ORDER BY date DESC, id DESC LIMIT 1",
                    {row.integer(0)});
                latest.next();
                return ListedAccount{row.text(1), row.text(2), Money(latest.integer(0), row.currency(3)),
                                     latest.date(1)};
            });
    });
}

Task<QList<Currency>> AccountService::currencies()
{
    return m_chain.read(Operation("accounts.currencies"),
                        [this](const Reader& reader) { return currenciesInUse(reader, m_book.identity().currency); });
}

} // namespace diwan
