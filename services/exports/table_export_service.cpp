#include "services/exports/table_export_service.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/declared_operations.h"

namespace diwan {

namespace {

constexpr Operation exportTable = declared("tables.export");

} // namespace

TableExportService::TableExportService(Runtime& runtime, OperationChain& chain, Book& book, JobBoard& board)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
    , m_board(board)
{
}

Task<qint64> TableExportService::save(QString table, QString path, Fill fill)
{
    const QJsonObject arguments{{"table", table}};
    return m_chain.run(
        exportTable, arguments,
        m_runtime.batch.run(exportTable.name, write(std::move(table), std::move(path), std::move(fill))));
}

Task<> TableExportService::record(QString table, qint64 rows)
{
    const QJsonObject arguments{{"table", table}};
    return m_chain.run(exportTable, arguments, audit(std::move(table), rows));
}

Task<qint64> TableExportService::write(QString table, QString path, Fill fill)
{
    TableFile file(path, m_book.path());
    JobBoard::Job progress(m_board, Text::tr("Export"));
    co_await fill(&file, &progress);
    CallContext::current().throwIfStopRequested();
    progress.beginStage(Text::tr("Writing the file"), 0);
    co_await audit(table, file.rows());
    file.commit();
    co_return file.rows();
}

Task<> TableExportService::audit(QString table, qint64 rows)
{
    return m_book.write([table = std::move(table), rows](Transaction& tx) {
        auditSuccess(tx, exportTable.name, {{"table", table}, {"count", rows}});
    });
}

} // namespace diwan
