#include "services/donations/donation_import_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/donations/donation_records.h"
#include "services/donations/earlier_rows.h"
#include "services/ledger/posting.h"
#include "services/parties/parties.h"
#include "services/runtime/scope.h"

namespace diwan {

namespace {

constexpr Operation importDonations("donations.import", Permission::Write, Audited::Yes);

class DonationImporter final : public RowImporter {
public:
    DonationImporter(ImportPass& importPass, DonationRowRules rules, Executor& io, Book& book, Payments& payments)
        : RowImporter(importPass)
        , m_rules(std::move(rules))
        , m_io(io)
        , m_book(book)
        , m_payments(payments)
        , m_earlier(importPass)
    {
    }

    void read(const Record& record) override
    {
        if (auto row = readDonationRow(record, m_rules, pass))
            m_rows.push_back(std::move(*row));
    }
    void sift(const Reader& reader) override { m_earlier.dropFrom(m_rows, reader); }
    qint64 store(Transaction& tx) override;
    Task<> afterStore() override;
    void endChunk() override;
    void endPass() override;
    void approve(const Reader& reader) override;

private:
    DonationRowRules m_rules;
    Executor& m_io;
    Book& m_book;
    Payments& m_payments;
    EarlierRows m_earlier;
    std::vector<DonationRow> m_rows;
    std::vector<Intent> m_intents; ///< One for each row, when they are charged.
    qint64 m_testPayments = 0;
};

qint64 DonationImporter::store(Transaction& tx)
{
    m_earlier.requireAnswer(Text::tr("The import stopped, as another was made at the same time."));

    std::vector<Person> donors;
    std::ranges::transform(m_rows, std::back_inserter(donors), &DonationRow::donor);
    const std::vector<PartyId> donorIds = findOrAddParties(tx, Role::Donor, donors);
    for (size_t index = 0; index < m_rows.size(); ++index)
        m_rows[index].donation.donor = donorIds[index];

    std::vector<DonationId> donationIds;
    std::vector<IntentId> intentIds;
    if (m_rules.method == PaymentMethod::Card) {
        std::vector<Payment> payments;
        payments.reserve(m_rows.size());
        for (const DonationRow& row : m_rows)
            payments.push_back(paymentFor(row.donation, importDonations.name, row.card));
        m_intents = m_payments.open(tx, std::move(payments));
        std::ranges::transform(m_intents, std::back_inserter(intentIds), &Intent::id);
    } else {
        std::vector<Donation> donations;
        std::ranges::transform(m_rows, std::back_inserter(donations), &DonationRow::donation);
        std::ranges::transform(recordDonations(tx, donations), std::back_inserter(donationIds), &RecordedDonation::id);
    }
    m_earlier.remember(tx, m_rows, donationIds, intentIds);
    return std::ssize(m_rows);
}

Task<> DonationImporter::afterStore()
{
    if (m_intents.empty())
        co_return;
    std::vector<Task<Settlement>> collections;
    for (Intent& intent : std::exchange(m_intents, {}))
        collections.push_back(m_payments.collect(std::move(intent)));
    auto outcomes = co_await whenAll(&m_io, "donations.collect", std::move(collections));

    std::vector<DonationRow> collected;
    std::vector<std::pair<QJsonObject, Error>> failures;
    for (size_t index = 0; index < m_rows.size(); ++index) {
        DonationRow& row = m_rows[index];
        const Settlement settlement = outcomes[index].succeeded() ? outcomes[index].take() : Settlement();
        if (settlement.status == IntentStatus::Completed) {
            collected.push_back(std::move(row));
            continue;
        }
        const Error why = whyNotCompleted(settlement);
        const Money& amount = row.donation.amount;
        ++(settlement.status == IntentStatus::Pending ? pass.report.pending : pass.report.rejected);
        pass.report.note(row.row, Text::tr("%1: %2").arg((row.donor.name + u' ' + amount.toStringWithCode()).trimmed(),
                                                         why.summary()));
        failures.emplace_back(
            QJsonObject{{"row", row.row}, {"amount", amount.toString()}, {"currency", amount.currency().code()}}, why);
    }
    m_rows = std::move(collected);
    if (!failures.empty()) {
        co_await m_book.write([&failures](Transaction& tx) {
            for (const auto& [arguments, why] : failures)
                auditFailure(tx, importDonations.name, arguments, why);
        });
    }
}

void DonationImporter::endChunk()
{
    for (const DonationRow& row : std::exchange(m_rows, {})) {
        pass.report.countImported(row.donation.date, row.donation.amount);
        m_testPayments += row.isTestPayment ? 1 : 0;
    }
}

void DonationImporter::endPass()
{
    const QMap<QString, QString>& columns = pass.report.layout.columns;
    if (!columns.contains("donor") && !columns.contains("first_name") && !columns.contains("last_name"))
        pass.report.warnings += Text::tr("No donor column was found, so every gift is anonymous.");
    if (m_testPayments > 0) {
        pass.report.warnings +=
            Text::tr("Rows that are marked as test payments, and counted as real: %1.").arg(m_testPayments);
    }
}

void DonationImporter::approve(const Reader& reader)
{
    m_earlier.requireAnswer(Text::tr("Nothing was imported."));
    for (const Money& total : pass.report.totals.amounts())
        requireRoomInLedger(reader, total);
}

} // namespace

DonationImportService::DonationImportService(Runtime& runtime, Book& book, OperationChain& chain, Imports& imports,
                                             Payments& payments)
    : m_runtime(runtime)
    , m_book(book)
    , m_chain(chain)
    , m_imports(imports)
    , m_payments(payments)
{
}

Task<ImportReport> DonationImportService::import(DonationImportRequest request)
{
    const auto run = [this, file = request.file](const DonationRowRules& rules) {
        const auto makeImporter = [this, rules](ImportPass& pass) {
            return std::make_unique<DonationImporter>(pass, rules, m_runtime.io, m_book, m_payments);
        };
        return m_imports.run({importDonations.name, Text::tr("Donation import"), donationFields(), makeImporter}, file);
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
    co_return rules;
}

} // namespace diwan
