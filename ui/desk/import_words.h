// What an import did, or would do, or needs to know, in an operator's words.
#pragma once

#include "services/imports/import_report.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/controls.h"

namespace diwan {

class ImportWords {
    Q_DECLARE_TR_FUNCTIONS(diwan::ImportWords)

public:
    static QString outcome(const ImportReport& report);
    /// The refusal, pointing to the form's fields where it would name an option of the command line.
    static Error forForm(const Error& error);

    /// Opens the notes in a dialog. It has no text if there are none.
    static Action showNotes(const QList<RowNote>& notes, Caller& caller, QWidget* parent);
    static QList<RowNote> notesOf(const Error& error);
};

} // namespace diwan
