#include "services/imports/import_service.h"

#include "models/errors/text.h"
#include "models/money/amounts.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/exports/table_file.h"
#include "services/files/record_file.h"
#include "services/imports/row_rulings.h"
#include "services/jobs/job_records.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"

namespace diwan {

namespace {

constexpr Operation undoImport = declared("imports.undo");
constexpr Operation forgetSavedMapping = declared("imports.forget");
constexpr TextField<UndoRequest> undoFields[]{
    {"job", &UndoRequest::job}, {"reason", &UndoRequest::reason}, {"anyway", &UndoRequest::anyway}};

ImportType requireUndoable(const ImportUndo& undo)
{
    const auto refuse = [&undo](const QString& sentence) {
        return Error::refused("not-undoable", sentence.arg(undo.job.id.value));
    };
    const auto types = valuesOf<ImportType>();
    const auto* type = std::ranges::find(types, undo.job.kind, [](ImportType each) { return operationOf(each); });
    if (type == types.end())
        throw refuse(Text::tr("Job %1 is not an import."));
    if (undo.job.state != JobState::Completed && undo.job.state != JobState::Abandoned)
        throw refuse(Text::tr("Job %1 has not ended. Let it finish, or abandon it, first."));
    if (undo.job.isUndone)
        throw refuse(Text::tr("Job %1 has been undone already."));
    return *type;
}

QList<ImportType> likeliestTypes(const QList<int>& fits)
{
    const auto fitOf = [&fits](ImportType type) { return fits.at(qsizetype(type)); };
    const auto all = valuesOf<ImportType>();
    QList<ImportType> types(all.begin(), all.end());
    std::ranges::sort(types, {}, [&fitOf](ImportType type) { return std::pair(-fitOf(type), type); });
    // A header that is found exactly counts 2, and one such as "Reference" is in files of several kinds.
    constexpr int clearLead = 3;
    return fitOf(types[0]) >= fitOf(types[1]) + clearLead ? types.first(1) : types;
}

} // namespace

Checked<UndoRequest::Valid> UndoRequest::check(Validator& validator) const
{
    const Constraint number(
        [](const QString& text) { return JobId{parseWholeNumber(text, 1, std::numeric_limits<int>::max())}; });
    const auto id = validator.required("job", job, number);
    return combineInto<Valid>(id, validator.required("reason", reason, rule::label));
}

ImportService::ImportService(OperationChain& chain, Book& book, Imports& imports)
    : m_chain(chain)
    , m_book(book)
    , m_imports(imports)
{
    chain.whenApproved(undoImport,
                       [this](const QJsonObject& kept) { return withoutResult(undo(requestFrom(kept, undoFields))); });
}

Task<FileColumns> ImportService::findColumns(ImportType type, ImportRequest request, QList<Field> fields)
{
    return m_chain.run(declared("files.columns"), {},
                       m_imports.findColumns(type, std::move(request), std::move(fields)));
}

Task<QList<ImportType>> ImportService::guessType(QString path)
{
    return m_chain.run(declared("files.columns"), {}, taskOf([this, path = std::move(path)] {
                           readImportRequest({.path = path}, m_book.path());
                           QList<QList<Field>> kinds;
                           for (const ImportType type : valuesOf<ImportType>())
                               kinds += m_imports.kind(type).fields;
                           const auto fits = RecordFile::fitOf(path, kinds, CallContext::current().stopToken());
                           return fits ? likeliestTypes(*fits) : QList{ImportType::Statements};
                       }));
}

Task<> ImportService::saveTemplate(ImportType type, QString path)
{
    return m_chain.run(declared("imports.template"), {}, taskOf([this, type, path = std::move(path)] {
                           const ImportTemplate& example = m_imports.kind(type).example;
                           TableFile file(path, m_book.path());
                           QList<TableHeading> headings;
                           for (const QString& header : example.headers)
                               headings += TableHeading{header, 20};
                           file.begin(codeOf(type), headings);
                           for (const TableRow& row : example.rows)
                               file.add(row);
                           file.commit();
                       }));
}

Task<QList<SavedMapping>> ImportService::mappings()
{
    return m_chain.read(declared("imports.mappings"), savedMappings);
}

Task<> ImportService::forget(ImportType type, QString name)
{
    const QJsonObject arguments{{"kind", codeOf(type)}, {"name", name}};
    return m_chain.write(forgetSavedMapping, arguments,
                         [type, name = std::move(name), arguments](Transaction& tx, const ValidationContext&) {
                             forgetMapping(tx, type, name);
                             auditSuccess(tx, forgetSavedMapping.name, arguments);
                         });
}

Task<UndoneImport> ImportService::undo(UndoRequest request)
{
    const QJsonObject arguments{{"job", request.job}};
    return m_chain.write(undoImport, arguments,
                         [this, request = std::move(request)](Transaction& tx, const ValidationContext& context) {
                             return undoIn(tx, request, context);
                         });
}

UndoneImport ImportService::undoIn(Transaction& tx, const UndoRequest& request, const ValidationContext& context)
{
    const auto [id, reason] = validated(request, context);
    ImportUndo undo{requireJob(tx, m_book.claims(), id), rowsAddedBy(tx, id), reason, context.today};
    const ImportReversal& reversal = m_imports.kind(requireUndoable(undo)).reversal;
    if (reversal.check)
        reversal.check(tx, undo);
    if (undo.added.empty())
        throw Error::refused("not-undoable", Text::tr("Job %1 added nothing to the book.").arg(id.value));
    if (const QStringList cautions =
            reversal.cautions && request.anyway.isEmpty() ? reversal.cautions(tx, undo) : QStringList();
        !cautions.isEmpty())
        throw Error::refused(undoCautionsCode, cautions.join(u' '));
    qint64 rows = 0;
    for (const RowRange& range : undo.addedTo(reversal.tables.first()))
        rows += range.last - range.first + 1;
    requireFourEyes(tx, {undoImport.name,
                         keepFields(request, undoFields),
                         {},
                         {{"job", QString::number(id.value)},
                          {"import", undo.job.title},
                          {"rows", QString::number(rows)},
                          {"reason", reason}}});

    tx.describeAs("import.undo");
    undo.id = tx.insert({"import_undo", {"job_id", "reason"}}, {id, reason});
    reversal.reverse(tx, undo);
    // The file is news again, should it come back.
    tx.execute("UPDATE import_file SET matches = NULL, finished_as = NULL WHERE kind = ? AND fingerprint = ?",
               {undo.job.kind, undo.job.parameters["fingerprint"].toString()});
    tx.publish(JobChanged{id, undo.job.state});
    auditSuccess(tx, undoImport.name, {{"job", id.value}, {"kind", undo.job.kind}, {"rows", rows}, {"reason", reason}});
    return {id, rows};
}

} // namespace diwan
