// Saves the journal, a trial balance or a statement, from one snapshot, whole or not at all. Thread-safe.
#pragma once

#include "services/documents/printer.h"
#include "services/ledger/journal_sources.h"
#include "services/ledger/ledger_queries.h"
#include "services/progress/job_board.h"

namespace diwan {

enum class ExportFormat { Hledger, Csv, Xlsx, Pdf };
template <>
inline constexpr std::array codes<ExportFormat>{"hledger", "csv", "xlsx", "pdf"};
/// Of its files, with no dot.
QString suffixOf(ExportFormat format);

struct TrialBalanceQuery {
    QString date;
};
using LedgerReport = std::variant<JournalQuery, TrialBalanceQuery, StatementQuery>;
/// In the same order.
enum class LedgerReportKind { Journal, TrialBalance, Statement };
template <>
inline constexpr std::array codes<LedgerReportKind>{"journal", "trial-balance", "statement"};

struct LedgerExportRequest {
    QString file;
    QString format; ///< By default, the one that the file's name suggests.
    LedgerReport report;
};

struct LedgerExported {
    ExportFormat format = ExportFormat::Csv;
    qint64 count = 0; ///< Of entries, accounts or lines.
};

class LedgerExportService {
public:
    /// A PDF is laid out in memory. The other formats are streamed.
    static constexpr qint64 mostInPdf = 2'000;

    LedgerExportService(Runtime& runtime, OperationChain& chain, Book& book, JobBoard& board, Printer& printer,
                        const JournalSources& sources);

    Task<LedgerExported> save(LedgerExportRequest request);

private:
    Task<LedgerExported> write(LedgerExportRequest request);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
    JobBoard& m_board;
    Printer& m_printer;
    const JournalSources& m_sources;
};

} // namespace diwan
