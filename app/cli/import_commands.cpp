#include "app/cli/commands.h"
#include "app/cli/shared_options.h"
#include "services/imports/import_checkpoint.h"
#include "services/imports/import_service.h"

namespace diwan {

namespace {

ImportType importTypeOf(const Invocation& call)
{
    return call.parsed("KIND", parseCode<ImportType>).value();
}

Report undoAnImport(Invocation& call)
{
    const UndoRequest request{call["JOB"], call["--reason"], call.has("--anyway") ? u"true"_qs : QString()};
    try {
        const UndoneImport undone = call.await(call.services().imports.undo(request));
        return Report()
            .add("job", Text::tr("Job"), undone.job.value)
            .add("reversed", Text::tr("Rows reversed"), undone.rows);
    } catch (const Error& error) {
        if (error.code() != undoCautionsCode)
            throw;
        throw Error::refused(error.code(), Text::tr("%1 To undo it all the same, give --anyway.").arg(error.summary()));
    }
}

Report saveImportTemplate(Invocation& call)
{
    call.await(call.services().imports.saveTemplate(importTypeOf(call), call["FILE"]));
    return Report().say(Text::tr("Saved. Put your own rows in place of the examples.")).add("file", {}, call["FILE"]);
}

Report listMappings(Invocation& call)
{
    QJsonArray rows;
    for (const SavedMapping& saved : call.await(call.services().imports.mappings())) {
        QJsonObject row = readingAsJson(saved.reading);
        QStringList columns;
        for (const auto& [field, header] : saved.reading.mapping.asKeyValueRange()) {
            if (!header.isEmpty())
                columns += field + u'=' + header;
        }
        row.insert("kind", codeOf(saved.type));
        row.insert("name", saved.name);
        row.insert("columns", QJsonArray::fromStringList(columns));
        rows += row;
    }
    return Report().addTable("mappings",
                             {{"kind", Text::tr("Kind")},
                              {"name", Text::tr("Name")},
                              {"date_order", Text::tr("Dates")},
                              {"currency", Text::tr("Currency")},
                              {"columns", Text::tr("Columns")}},
                             rows);
}

Report forgetAMapping(Invocation& call)
{
    call.await(call.services().imports.forget(importTypeOf(call), call["NAME"]));
    return Report().add("forgotten", Text::tr("Forgotten"), call["NAME"]);
}

} // namespace

QList<Command> importCommands()
{
    const Parameter kind =
        choiceOf<ImportType>({"KIND", {}, Text::tr("donations, statements, accounts, prices or contracts"), required});
    return {{{{"imports"}, Text::tr("Undo an import, and get templates and saved mappings")}},
            {{{"imports", "undo"},
              Text::tr("Reverse all that one import added"),
              {{"JOB", {}, Text::tr("The import's number in jobs list"), required},
               reasonOption(),
               {"--anyway", {}, Text::tr("Go on past the cautions that it gave"), flag}}},
             undoAnImport},
            {{{"imports", "template"},
              Text::tr("Save a file to fill in"),
              {kind, {"FILE", {}, Text::tr("Its name ends in .csv or .xlsx"), required}}},
             saveImportTemplate},
            {{{"imports", "mappings"}, Text::tr("List the saved mappings")}, listMappings},
            {{{"imports", "forget"},
              Text::tr("Forget a saved mapping"),
              {kind, {"NAME", {}, Text::tr("As it was saved"), required}}},
             forgetAMapping}};
}

} // namespace diwan
