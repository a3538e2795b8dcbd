#include "ui/backups/restore_form.h"

#include <QDir>

namespace diwan {

RestoreForm::RestoreForm(const QString& book, const QString& backup, QWidget* parent)
    : FormDialog("restoreForm", tr("Restore a backup"), tr("Restore"), parent)
{
    const QString filter = tr("Diwan books (*.diwan);;All files (*)");
    setIntroduction(tr("The backup is verified first. What is in the book's place now is kept under another name."));
    addFile("backup", tr("Backup"), filter)->setText(QDir::toNativeSeparators(backup));
    addNewFile("book", tr("Book"), filter)
        ->setText(BookLocation::isAddress(book) ? book : QDir::toNativeSeparators(book));
    setHint("book", tr("The book to replace, a new name, or a shared book's address."));
    addText("operator", tr("Administrator"));
    addPassword("password", tr("Password"));
    setHint("password", tr("Leave these two empty if the book has no passwords."));
    setSummary(tr("Whatever was entered after the backup must be entered again. Card payments made since are asked "
                  "of the gateway, and wait in suspense."),
               {}, Tone::Warning);
    onChanged([this] { allowSubmit(!value("book").isEmpty() && !value("backup").isEmpty()); });
}

Claimant RestoreForm::claimant() const
{
    return {value("operator"), [password = value("password")] { return password; }};
}

} // namespace diwan
