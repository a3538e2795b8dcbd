#include "services/donations/donation_import_service.h"

#include "models/errors/text.h"
#include "services/donations/card_importer.h"
#include "services/donations/donation_undo.h"
#include "services/donations/donor_papers.h"
#include "services/funds/fund_records.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/parties/parties.h"

namespace diwan {

namespace {

constexpr Operation importDonations = declared("donations.import");

ImportTemplate donationTemplate()
{
    return {{"donor", "amount", "currency", "date", "fund", "method", "email", "phone", "reference"},
            {{u"Example Donor"_qs, FixedNumber::parse("250.00"), u"USD"_qs, QDate(2025, 3, 27), u"sadaqah"_qs,
              u"transfer"_qs, u"donor@example.org"_qs, QString(), u"EXAMPLE-1"_qs}}};
}

} // namespace

DonationImportService::DonationImportService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports,
                                             Payments& payments, Notices& notices)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_imports(imports)
    , m_payments(payments)
    , m_notices(notices)
{
    const auto resume = [this](const ImportRequest& file, const QJsonObject& choices) {
        return import({file, choices["fund"].toString(), choices["charge"].toBool(), choices["receipts"].toBool()});
    };
    imports.registerKind(ImportType::Donations, {donationFields(), donationTemplate(), donationReversal(), resume});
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
        Task<ImportReport> import =
            m_imports.run({.type = ImportType::Donations,
                           .jobTitle = chargesCards ? Text::tr("Donation import by card") : Text::tr("Donation import"),
                           .fields = donationFields(),
                           .makeImporter = makeImporter,
                           .choices = {{"fund", rules.fund},
                                       {"charge", chargesCards},
                                       {"receipts", rules.queueReceipts && !chargesCards}},
                           .correctsFigures = false},
                          file);
        return rules.queueReceipts && !chargesCards ? thenSendReceipts(std::move(import)) : std::move(import);
    };
    const QJsonObject arguments = importArguments(request.file);
    const Operation operation = forImport(importDonations, request.file);
    return m_chain.run(operation, arguments, check(std::move(request)), run);
}

Task<ImportReport> DonationImportService::thenSendReceipts(Task<ImportReport> import)
{
    ImportReport report = co_await import;
    m_notices.sendWaiting();
    co_return report;
}

void DonationImportService::queueReceipts(bool isInBulk, Transaction& tx, std::span<const Donation> donations,
                                          std::span<const RecordedDonation> recorded)
{
    std::optional<DonorPapers> papers;
    for (size_t index = 0; index < donations.size(); ++index) {
        if (const Person donor = findPerson(tx, donations[index].donor); donor.email.isEmpty() && donor.phone.isEmpty())
            continue;
        if (!papers)
            papers.emplace(tx, m_book.identity());
        Notice notice = papers->receiptNotice(recorded[index].id, recorded[index].receipt, donations[index]);
        notice.isInBulk = isInBulk;
        m_notices.queue(tx, notice);
    }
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
        for (const Fund& fund : co_await m_book.read("funds.list", allFunds)) {
            if (fund.isClosed)
                rules.closedFunds += fund.code;
        }
        rules.parseCard = [this](const QString& token) { return m_payments.parseCard(token); };
        rules.requireChargeable = std::bind_front(&Payments::requireChargeable, &m_payments);
        violations.read("charge", {}, [this](const QString&) {
            m_payments.requireGateway();
            return true;
        });
    } else if (request.sendsReceipts) {
        if (!m_notices.canSend(Channel::Email) && !m_notices.canSend(Channel::Sms))
            violations.add("send_receipts", {}, Text::tr("This book has no mail server or SMS service set up."));
    }
    if (request.chargesCards || request.sendsReceipts)
        rules.queueReceipts = std::bind_front(&DonationImportService::queueReceipts, this, !request.chargesCards);
    violations.throwIfAny();
    // A row whose charge is pending stops the import, so those that an outage or a crash left are settled first.
    if (request.chargesCards && !request.file.isDryRun)
        std::ignore = co_await m_payments
                          .recover([](const Intent& intent) {
                              return intent.payment.details["operation"] == QString(importDonations.name);
                          })
                          .outcome();
    co_return rules;
}

} // namespace diwan
