#include "services/banking/bank_import_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "services/banking/bank_accounts.h"
#include "services/banking/earlier_entries.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

class BankImporter final : public RowImporter {
public:
    BankImporter(ImportPass& importPass, std::shared_ptr<const FileStatements> statements)
        : RowImporter(importPass)
        , m_statements(std::move(statements))
        , m_earlier(importPass, *m_statements)
    {
    }

    void read(const Record& record) override
    {
        if (std::optional<BankRow> row = readBankRow(record, m_statements->sides(), pass))
            m_rows.push_back(m_earlier.rowOf(*std::move(row)));
    }

    void sift(const Reader& reader) override { m_earlier.dropFrom(m_rows, reader); }
    void recall(const Reader& reader) override { sift(reader); }
    void approve(const Reader&) override { m_earlier.requireAnswer(); }

    qint64 store(Transaction& tx) override
    {
        m_earlier.requireAnswer();
        std::map<size_t, qint64> ids;
        std::vector<NewBankEntry> entries;
        for (const EarlierEntries::Row& row : m_rows) {
            qint64& id = ids[row.statement];
            if (id == 0)
                id = findOrAddStatement(tx, m_statements->all()[row.statement], pass.report.job);
            entries.push_back({row.read.entry, id, row.likeness});
        }
        insertBankEntries(tx, entries, pass.report.job);
        return std::ssize(entries);
    }

    // A statement with no new entry still has its balances.
    void finish(Transaction& tx) override
    {
        for (const BankStatement& statement : m_statements->all())
            findOrAddStatement(tx, statement, pass.report.job);
        for (const auto& [one, other] : m_earlier.aliases())
            noteOneAccount(tx, pass.report.job, one, other);
    }

    void endChunk() override
    {
        for (const EarlierEntries::Row& row : std::exchange(m_rows, {}))
            pass.report.countImported(row.read.entry.date, row.read.entry.amount);
    }

private:
    std::shared_ptr<const FileStatements> m_statements;
    EarlierEntries m_earlier;
    std::vector<EarlierEntries::Row> m_rows;
};

void reportStatements(const std::vector<BankStatement>& statements, ImportReport& report)
{
    constexpr int mostNamed = 10;
    report.statements = std::ssize(statements);
    report.unbalanced = std::ranges::count_if(statements, &BankStatement::isUnbalanced);
    for (int named = 0; const BankStatement& statement : statements) {
        if (const QString problem = statement.problem(); !problem.isEmpty() && named++ < mostNamed) {
            const QString name = (statement.account + u' ' + statement.number).trimmed();
            report.warnings +=
                Text::tr("The statement %1 of %2: %3").arg(name, isoText(statement.closingDate), problem).simplified();
        }
    }
    const QMap<QString, QString>& columns = report.layout.columns;
    const auto isOfAnother = [&statements](const BankStatement& each) {
        return each.account != statements.front().account;
    };
    if (columns.contains("account") && std::ranges::any_of(statements, isOfAnother)) {
        report.warnings += Text::tr("The column %1 parts the file into several of your accounts. If it is the other "
                                    "party's, name your own account.")
                               .arg(columns["account"]);
    }
    if (!columns.contains("name") && !columns.contains("description") && !columns.contains("reference"))
        report.warnings += Text::tr("No column of names, descriptions or references was found to match entries by.");
    const auto hasOnlyCredits = [](const BankStatement& each) { return each.debits.isZero() && !each.gap(); };
    if (isTable(report.layout.format) && !columns.contains("credit") && report.layout.rows > 1
        && std::ranges::all_of(statements, hasOnlyCredits)) {
        report.warnings += Text::tr("Every entry was read as money coming in. If a column tells debits from credits, "
                                    "map it as the direction.");
    }
}

} // namespace

BankImportService::BankImportService(OperationChain& chain, const Book& book, Imports& imports)
    : m_chain(chain)
    , m_book(book)
    , m_imports(imports)
{
    const ImportTemplate example{{"date", "amount", "currency", "name", "description", "reference", "balance"},
                                 {{QDate(2025, 3, 27), FixedNumber::parse("250.00"), u"USD"_qs, u"Example Donor"_qs,
                                   u"Money in"_qs, u"EXAMPLE-1"_qs, FixedNumber::parse("1250.00")},
                                  {QDate(2025, 3, 28), FixedNumber::parse("-5.00"), u"USD"_qs, u"Example Bank"_qs,
                                   u"Money out"_qs, u"EXAMPLE-2"_qs, FixedNumber::parse("1245.00")}}};
    const auto resume = [this](const ImportRequest& file, const QJsonObject& choices) {
        return import(file, choices["account"].toString());
    };
    imports.registerKind(ImportType::Statements, {bankFields(), example, statementReversal(), resume});
}

Task<ImportReport> BankImportService::import(ImportRequest request, const QString& account)
{
    const auto statements = std::make_shared<FileStatements>(account, m_book.identity().currency);
    const ImportKind kind{
        .type = ImportType::Statements,
        .jobTitle = Text::tr("Statement import"),
        .fields = bankFields(),
        .makeImporter = [statements](ImportPass& pass) { return std::make_unique<BankImporter>(pass, statements); },
        .choices = {{"account", accountKey(account)}},
        .correctsFigures = false,
        .survey =
            [statements](RecordFile& file, ImportPass& pass) {
                statements->survey(file, pass);
                reportStatements(statements->all(), pass.report);
                pass.report.warnings += statements->warnings();
            }};
    const Operation operation = forImport(declared("statements.import"), request);
    const QJsonObject arguments = importArguments(request);
    return m_chain.run(operation, arguments, m_imports.run(kind, std::move(request)));
}

} // namespace diwan
