#include "ui/ledger/export_form.h"

#include "models/formats/formats.h"
#include "ui/desk/pdf_saving.h"

namespace diwan {

QPushButton* ExportForm::button(DeskPage& page, const QString& name, const std::function<LedgerReport()>& report)
{
    return makeButton({name, tr("Export…"), Icon::Save, [&page, report] { (new ExportForm(page, report()))->open(); }});
}

ExportForm::ExportForm(DeskPage& page, const LedgerReport& report)
    : FormDialog("exportForm", tr("Export"), tr("Save"), &page)
    , m_format(codeOf(ExportFormat::Xlsx))
{
    const auto kind = LedgerReportKind(report.index());
    setIntroduction(std::array{tr("The journal, with the filters that are set."),
                               tr("The trial balance of the chosen day, in every currency."),
                               tr("The statement that is shown.")}
                        .at(size_t(kind)));
    QList<Choice> formats{{codeOf(ExportFormat::Xlsx), tr("Excel workbook")},
                          {codeOf(ExportFormat::Csv), tr("CSV")},
                          {codeOf(ExportFormat::Pdf), tr("PDF, to print")}};
    if (kind == LedgerReportKind::Journal)
        formats += Choice{codeOf(ExportFormat::Hledger), tr("hledger journal")};
    addChoice("format", tr("Format"), formats);
    addNewFile("file", tr("File"), {})->setText(PdfSaving::inDocuments(codeOf(kind) + u'.' + m_format));
    onChanged([this] { followFormat(); });
    onSubmit([this, &page, report] {
        const LedgerExportRequest request{value("file"), value("format"), report};
        const auto askAgain = [&page, request] {
            auto* form = new ExportForm(page, request.report);
            form->setValue("format", request.format);
            form->setValue("file", request.file);
            form->open();
        };
        const auto onRefused = [&page, askAgain](const Error& error) {
            page.banner().showError(error, {"exportAgain", tr("Try again…"), Icon::None, askAgain});
        };
        const auto onSaved = [&page, file = request.file](const LedgerExported&) {
            page.announce(tr("Saved as %1.").arg(file), Tone::Success, PdfSaving::openAction(file));
        };
        // A large export is followed, and can be stopped, at the foot of the window, which an open form would cover.
        page.banner().showMessage(Tone::Info, tr("Exporting…"));
        page.desk().caller.call(&page, page.services().ledgerExports.save(request), onSaved, onRefused);
        finish();
    });
}

void ExportForm::followFormat()
{
    const auto ending = [](const QString& format) { return u'.' + suffixOf(parseCode<ExportFormat>(format)); };
    const QString format = value("format");
    const QString before = std::exchange(m_format, format);
    if (const QString file = value("file"); before != format && file.endsWith(ending(before)))
        setValue("file", file.chopped(ending(before).size()) + ending(format));
    setHint("format", format == codeOf(ExportFormat::Pdf)
                          ? tr("Up to %1 entries or lines").arg(formatCount(LedgerExportService::mostInPdf))
                          : QString());
}

} // namespace diwan
