#include "ui/audit/evidence_forms.h"

#include "models/formats/formats.h"
#include "services/runtime/runtime.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/form_dialog.h"

#include <QDir>

namespace diwan {

void EvidenceForms::save(DeskPage& page)
{
    auto* form = new FormDialog("evidenceForm", tr("Export for an auditor"), tr("Sign and save"), &page);
    form->setIntroduction(
        tr("Kept away from this computer, either file later shows whether the log was rewritten or cut short."));
    form->addChoice("what", tr("Save"),
                    {{"log", tr("The whole log, with its checkpoints")}, {"checkpoints", tr("Only the checkpoints")}});
    const QString time = formatForFileName(page.services().runtime.clock.wallTime());
    form->addNewFile("file", tr("File"), tr("JSON lines (*.jsonl)"))
        ->setText(PdfSaving::inDocuments("diwan-audit-" + time + ".jsonl"));
    form->onChanged([form] { form->allowSubmit(!form->value("file").isEmpty()); });
    form->onSubmit([form, &page] {
        EvidenceService& evidence = page.services().evidence;
        const QString file = form->value("file");
        form->send(
            page.desk().caller,
            form->value("what") == "log" ? evidence.exportLog(file) : evidence.saveCheckpoints(file),
            [&page](const EvidenceSaved& saved) {
                if (!saved.whyUnsigned.isEmpty())
                    return page.announce(tr("The log is saved, but could not be signed. %1").arg(saved.whyUnsigned),
                                         Tone::Warning);
                page.announce(
                    tr("Saved in %1, signed up to entry %2.\nPublic key: %3")
                        .arg(QDir::toNativeSeparators(saved.file), QString::number(saved.last.entry), saved.last.key));
            });
    });
    form->open();
}

void EvidenceForms::verifyAgainstFile(DeskPage& page, const std::function<void(const ChainVerdict&)>& show)
{
    auto* form = new FormDialog("verifyForm", tr("Verify against a file"), tr("Verify"), &page);
    form->setIntroduction(tr("The book is held to checkpoints, or a log, that were exported earlier."));
    form->addFile("file", tr("File"), tr("JSON lines (*.jsonl);;All files (*)"));
    form->addText("key", tr("Public key"), tr("If given, all must be signed with it"));
    form->onChanged([form] { form->allowSubmit(!form->value("file").isEmpty()); });
    form->onSubmit([form, &page, show] {
        form->send(page.desk().caller, page.services().evidence.verify({form->value("file"), form->value("key")}),
                   show);
    });
    form->open();
}

void EvidenceForms::accept(DeskPage& page, const std::function<void()>& onDone)
{
    auto* form = new FormDialog("acceptForm", tr("Accept the book as it is"), tr("Accept"), &page);
    form->setIntroduction(tr(
        "Do this only once you know why the book differs from what was signed, as after a whole disk was restored."));
    form->addText("reason", tr("Reason"), tr("Kept in the audit log, with the finding"));
    form->setSummary(
        tr("Whatever is missing stays missing. Checkpoints that were exported earlier will still show it."), {},
        Tone::Warning);
    form->onSubmit([form, &page, onDone] {
        form->send(page.desk().caller, page.services().evidence.accept(form->value("reason")),
                   [onDone](const Checkpoint&) { onDone(); });
    });
    form->open();
}

} // namespace diwan
