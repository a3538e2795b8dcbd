#include "services/donations/donation_import_service.h"

#include "models/errors/text.h"
#include "services/donations/donation_importer.h"
#include "services/ledger/posting.h"

namespace diwan {

namespace {

constexpr Operation importDonations("donations.import", Permission::Write, Audited::Yes);

} // namespace

DonationImportService::DonationImportService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports,
                                             Payments& payments)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_imports(imports)
    , m_payments(payments)
{
    imports.registerResumer(importDonations.name, [this](const ImportRequest& file, const QJsonObject& choices) {
        return import({file, choices["fund"].toString(), choices["charge"].toBool()});
    });
}

Task<ImportReport> DonationImportService::import(DonationImportRequest request)
{
    const auto run = [this, file = request.file](const DonationRowRules& rules) {
        const bool chargesCards = rules.method == PaymentMethod::Card;
        const auto makeImporter = [this, rules, chargesCards](ImportPass& pass) -> std::unique_ptr<RowImporter> {
            if (chargesCards)
                return std::make_unique<CardImporter>(pass, rules, importDonations.name, m_runtime.io, m_book,
                                                      m_payments);
            return std::make_unique<DonationImporter>(pass, rules);
        };
        return m_imports.run(
            {.operation = importDonations.name,
             .jobTitle = chargesCards ? Text::tr("Donation import by card") : Text::tr("Donation import"),
             .fields = donationFields(),
             .makeImporter = makeImporter,
             .choices = {{"fund", rules.fund}, {"charge", chargesCards}},
             .correctsFigures = false},
            file);
    };
    const QJsonObject arguments = importArguments(request.file);
    const Operation operation = forImport(importDonations, request.file);
    return m_chain.run(operation, arguments, check(std::move(request)), run);
}

Task<DonationRowRules> DonationImportService::check(DonationImportRequest request)
{
    DonationRowRules rules{.funds = co_await m_book.read("funds.list", fundCodes)};
    Violations violations;
    if (!request.fund.isEmpty()) {
        const auto parse = [&rules](const QString& text) { return parseFund(text, rules.funds); };
        rules.fund = violations.read("fund", request.fund, parse).value_or(QString());
    }
    if (request.chargesCards) {
        rules.method = PaymentMethod::Card;
        rules.parseCard = [this](const QString& token) { return m_payments.parseCard(token); };
        violations.read("charge", {}, std::cref(rules.parseCard));
    }
    violations.throwIfAny();
    // A row whose charge is pending stops the import, so those that an outage or a crash left are settled first.
    if (request.chargesCards && !request.file.isDryRun)
        std::ignore = co_await m_payments.recover().outcome();
    co_return rules;
}

} // namespace diwan
