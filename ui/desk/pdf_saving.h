// Saving a document as a PDF, which is how Diwan prints.
#pragma once

#include "services/documents/document.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

struct Desk;

class PdfSaving {
    Q_DECLARE_TR_FUNCTIONS(diwan::PdfSaving)

public:
    /// The field "file", which suggests the name in the operator's documents.
    static void addFileField(FormDialog& form, const QString& fileName);
    static QString inDocuments(const QString& fileName);
    static Action openAction(const QString& file);
    /// Asks where, saves it there, and says so in the banner, whose widget is the form's parent.
    static void ask(const Desk& desk, Banner& banner, const Document& document, const QString& fileName);
};

} // namespace diwan
