#include "services/bookkeeping/ledger_export_service.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/bookkeeping/hledger_writer.h"
#include "services/bookkeeping/ledger_papers.h"
#include "services/bookkeeping/ledger_tables.h"
#include "services/files/csv_writer.h"
#include "services/files/xlsx_writer.h"
#include "services/ledger/ledger_service.h"
#include "services/operations/declared_operations.h"
#include "services/storage/book_files.h"

#include <QFileInfo>

namespace diwan {

namespace {

constexpr Operation exportLedger = declared("ledger.export");

ExportFormat checkedFormat(const LedgerExportRequest& request)
{
    const Constraint known([&request](const QString& typed) {
        const auto formats = valuesOf<ExportFormat>();
        const auto* suggested = std::ranges::find(formats, QFileInfo(request.file).suffix().toLower(), suffixOf);
        const auto format = typed.isEmpty() && suggested != formats.end() ? *suggested : parseCode<ExportFormat>(typed);
        if (format == ExportFormat::Hledger && !std::holds_alternative<JournalQuery>(request.report))
            refuseValue(Text::tr("Only the journal is exported to hledger."));
        return format;
    });
    Validator validator;
    validator.required("file", request.file, rule::oneLine);
    return validator.accept(validator.field("format", request.format, known));
}

QJsonObject exportArguments(const LedgerExportRequest& request)
{
    return {{"report", codeOf(LedgerReportKind(request.report.index()))}, {"format", request.format}};
}

/// One report on its way from a snapshot to a file. What is slow and needs no book is left for afterwards.
struct ReportWriter {
    ExportFormat format;
    QIODevice& device;
    JobBoard::Job& progress;
    const JournalSources& sources;
    ValidationContext context;

    qint64 count = 0;
    std::unique_ptr<TableWriter> table; ///< Still to be finished.
    std::optional<Document> paper; ///< Still to be drawn.

    void read(const Reader& reader, const JournalQuery& typed)
    {
        const JournalReader journal(reader, sources);
        const JournalQuery::Valid query = journal.check(typed, context);
        begin(journal.count(query));
        if (format == ExportFormat::Pdf) {
            paper = journalPaper(query, journal.chart(), journal.page(query, {.limit = count}).rows);
        } else if (format == ExportFormat::Hledger) {
            const QDate last = trialBalanceDay(reader, {}, context);
            HledgerWriter hledger(device, journal.chart(), balancesOn(reader, last).currencies());
            if (query.dates.from.isValid() && query.isOnlyByDate())
                hledger.bringForward(balancesOn(reader, query.dates.from.addDays(-1)));
            journal.stream(query, eachOfChunk<ListedEntry>([&](const ListedEntry& entry) { hledger.add(entry); }));
        } else {
            openTable(Text::tr("Journal"), journalHeadings());
            journal.stream(query, eachOfChunk<ListedEntry>(std::bind_front(addJournalRows, std::ref(*table))));
        }
    }

    void read(const Reader& reader, const TrialBalanceQuery& query)
    {
        const LedgerBalances balances = balancesOn(reader, trialBalanceDay(reader, query.date, context));
        begin(balances.accounts.size());
        if (format == ExportFormat::Pdf) {
            paper = trialBalancePaper(balances);
        } else {
            openTable(Text::tr("Trial balance"), trialBalanceHeadings());
            addTrialBalanceRows(*table, balances);
        }
    }

    void read(const Reader& reader, const StatementQuery& query)
    {
        const StatementReader lines(reader, sources, query, context);
        const LedgerStatement statement = lines.summary();
        begin(lines.count());
        if (format == ExportFormat::Pdf) {
            paper = ledgerStatementPaper(statement, lines.page({.limit = count}).rows);
        } else {
            openTable(Text::tr("Statement"), statementHeadings(statement));
            addOpeningRow(*table, statement);
            lines.stream(eachOfChunk<StatementLine>(std::bind_front(addStatementRow, std::ref(*table))));
        }
    }

    void begin(qint64 total)
    {
        if (format == ExportFormat::Pdf && total > LedgerExportService::mostInPdf) {
            throw Error::refused("too-long", Text::tr("A PDF holds up to %1 entries or lines, and this has %2. Choose "
                                                      "fewer days, or another format.")
                                                 .arg(formatCount(LedgerExportService::mostInPdf), formatCount(total)));
        }
        count = total;
        progress.beginStage(Text::tr("Reading the ledger"), total);
    }

    void openTable(const QString& title, const QList<TableHeading>& headings)
    {
        if (format == ExportFormat::Xlsx)
            table = std::make_unique<XlsxWriter>(device, title, headings);
        else
            table = std::make_unique<CsvWriter>(device, headings);
    }

    template <typename Row>
    std::function<void(const QList<Row>&)> eachOfChunk(std::function<void(const Row&)> write)
    {
        return [this, write = std::move(write)](const QList<Row>& chunk) {
            CallContext::current().throwIfStopRequested();
            std::ranges::for_each(chunk, std::cref(write));
            progress.advance(chunk.size());
        };
    }
};

} // namespace

QString suffixOf(ExportFormat format)
{
    return format == ExportFormat::Hledger ? u"journal"_qs : codeOf(format);
}

LedgerExportService::LedgerExportService(Runtime& runtime, OperationChain& chain, Book& book, JobBoard& board,
                                         Printer& printer, const JournalSources& sources)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_board(board)
    , m_printer(printer)
    , m_sources(sources)
{
}

Task<LedgerExported> LedgerExportService::save(LedgerExportRequest request)
{
    const QJsonObject arguments = exportArguments(request);
    return m_chain.run(exportLedger, arguments, write(std::move(request)));
}

Task<LedgerExported> LedgerExportService::write(LedgerExportRequest request)
{
    const ExportFormat format = checkedFormat(request);
    request.format = codeOf(format);
    SavedFile file(request.file, m_book.path());
    JobBoard::Job progress(m_board, Text::tr("Ledger export"));
    ReportWriter writer{format, file.device(), progress, m_sources, m_chain.validationContext()};
    co_await m_book.read(exportLedger.name, [&](const Reader& reader) {
        std::visit([&](const auto& query) { writer.read(reader, query); }, request.report);
    });

    progress.advance(writer.count - progress.status().done);
    progress.beginStage(Text::tr("Writing the file"), 0);
    if (writer.paper)
        file.device().write(co_await m_printer.draw(*writer.paper));
    co_await m_runtime.batch.run("ledger.save", taskOf([&] {
                                     if (writer.table)
                                         writer.table->finish();
                                     CallContext::current().throwIfStopRequested();
                                     file.commit();
                                 }));

    // An export takes people's names out of the book, so the log tells of it.
    QJsonObject arguments = exportArguments(request);
    arguments.insert("count", writer.count);
    co_await m_book.write([&](Transaction& tx) { auditSuccess(tx, exportLedger.name, arguments); });
    co_return LedgerExported{format, writer.count};
}

} // namespace diwan
