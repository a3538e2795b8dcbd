#include "ui/desk/pdf_saving.h"

#include "services/documents/printer.h"
#include "ui/desk/desk_page.h"

#include <QDesktopServices>
#include <QDir>
#include <QStandardPaths>
#include <QUrl>

namespace diwan {

void PdfSaving::addFileField(FormDialog& form, const QString& fileName)
{
    form.addNewFile("file", tr("File"), tr("PDF files (*.pdf)"))->setText(inDocuments(fileName));
}

QString PdfSaving::inDocuments(const QString& fileName)
{
    const QDir documents(QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation));
    return QDir::toNativeSeparators((documents.exists() ? documents : QDir::home()).filePath(fileName));
}

Action PdfSaving::openAction(const QString& file)
{
    return {"openPdf", tr("Open"), Icon::None, [file] { QDesktopServices::openUrl(QUrl::fromLocalFile(file)); }};
}

void PdfSaving::ask(const Desk& desk, Banner& banner, const Document& document, const QString& fileName)
{
    auto* form = new FormDialog("pdfForm", tr("Save as a PDF"), tr("Save"), banner.parentWidget());
    form->setIntroduction(tr("%1, on the institution's letterhead and ready to print.").arg(document.title));
    addFileField(*form, fileName);
    form->onSubmit([form, &desk, &banner, document] {
        const QString file = form->value("file");
        form->send(desk.caller, desk.services.printer.save(document, file), [&banner, file] {
            banner.showMessage(Tone::Success, tr("Saved as %1.").arg(file), openAction(file));
        });
    });
    form->open();
}

} // namespace diwan
