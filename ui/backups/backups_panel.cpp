#include "ui/backups/backups_panel.h"

#include "models/formats/formats.h"
#include "services/backups/copy_service.h"
#include "services/monitoring/desks/desks.h"
#include "ui/backups/server_form.h"
#include "ui/widgets/form_dialog.h"

#include <QDir>

namespace diwan {

BackupsPanel::BackupsPanel(DeskPage& page)
    : m_page(page)
    , m_backUp(makeButton({"backUpNow", tr("Back up now"), Icon::Save, [this] { backUpNow(); }}, ButtonKind::Primary))
    , m_table(new PagedTable(page.desk().caller, tableSpec()))
{
    setObjectName("backups");
    m_restoration->setObjectName("restoration");
    m_restoration->setDismissible(false);
    m_folder->wrapped()->setObjectName("backupFolder");
    const auto change = [&page] { page.desk().go("settings", {{"group-of", "backups"}}); };
    QPushButton* toFile = makeButton({"copyToFile", tr("Copy to a file…"), Icon::Copy, [this] { askForNewFile(); }});
    QVBoxLayout* column = makeColumn({m_restoration, m_folder});
    column->insertWidget(
        1,
        underFilters(
            {m_backUp, makeButton({"backUpTo", tr("Back up to…"), Icon::Folder, [this] { askWhereToBackUp(); }}),
             makeButton({"copyToServer", tr("Copy to a server…"), Icon::Server, [this] { askForServer(); }}), toFile,
             nullptr, makeButton({"backupSettings", tr("Settings"), Icon::Settings, change}, ButtonKind::Quiet)},
            m_table),
        1);
    setLayout(column);
    toFile->setVisible(page.services().desks.isShared());
}

TableSpec<Backup> BackupsPanel::tableSpec() const
{
    using Row = const Backup&;
    const auto size = [](Row row) { return QLocale().formattedDataSize(row.bytes, 1); };
    const auto origin = [](Row row) {
        if (!row.isAsTaken)
            return Cell(tr("Changed since"), Tone::Warning);
        return Cell(row.isScheduled ? tr("On schedule") : tr("By hand"));
    };
    const auto name = [](Row row) { return QFileInfo(row.file).fileName(); };
    return {.name = "backupTable",
            .accessibleName = tr("Backups"),
            .columns = {{tr("Taken"), [](Row row) { return formatDateTime(row.taken); }},
                        {tr("Made"), origin, {}, CellKind::Status},
                        {tr("File"), name, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Size"), size, {}, CellKind::Amount}},
            .key = &Backup::file,
            .rows = [this] { return m_backups; },
            .empty = {Icon::Save, tr("No backups yet"), tr("Each is listed here once it is made and verified.")}};
}

// Each backup is opened to be listed, which is not worth doing behind another tab.
void BackupsPanel::refresh()
{
    if (isVisible())
        m_page.reread(m_reading, m_page.services().backups.list(), std::bind_front(&BackupsPanel::display, this));
}

void BackupsPanel::showEvent(QShowEvent* event)
{
    QWidget::showEvent(event);
    refresh();
}

void BackupsPanel::display(const BackupListing& listing)
{
    m_backups = listing.backups;
    m_table->refresh();
    m_folder->setText(tr("They are in %1. To restore one, close the book and choose Restore on the welcome page.")
                          .arg(QDir::toNativeSeparators(listing.folder)));
    const std::optional<Restoration>& restoration = listing.restoration;
    if (!restoration || m_restoration->text() == restoration->inWords())
        return;
    const auto show = [this] { m_page.desk().go("donations", {{"tab", "payments"}}); };
    const bool hasFound = restoration->inSuspense > 0;
    m_restoration->showMessage(hasFound || restoration->isAskingOwed ? Tone::Warning : Tone::Info,
                               restoration->inWords(),
                               hasFound ? Action{"showFound", tr("Show"), Icon::None, show} : Action());
}

void BackupsPanel::backUpNow()
{
    m_page.act(m_backUp, m_page.services().backups.backUp({}), std::bind_front(&BackupsPanel::announce, this));
}

void BackupsPanel::askWhereToBackUp()
{
    auto* form = new FormDialog("backupForm", tr("Back up to a file"), tr("Back up"), this);
    form->setIntroduction(tr("A backup on another disk outlives this one. It holds all that the book does, and is not "
                             "encrypted."));
    form->addNewFile("file", tr("File"), tr("Diwan books (*.diwan)"));
    form->onChanged([form] { form->allowSubmit(!form->value("file").isEmpty()); });
    form->onSubmit([this, form] {
        form->send(m_page.desk().caller, m_page.services().backups.backUp(form->value("file")),
                   std::bind_front(&BackupsPanel::announce, this));
    });
    form->open();
}

void BackupsPanel::askForServer()
{
    auto* form = new ServerForm("copyForm", tr("Copy the book to a server"), tr("Copy"), this);
    form->setIntroduction(tr("Several desks can then share it. Name an empty PostgreSQL database, and the user who "
                             "owns it. Close the book at every other desk first."));
    form->onSubmit([this, form] { copyFrom(*form, form->location()); });
    form->open();
}

void BackupsPanel::askForNewFile()
{
    auto* form = new FormDialog("copyForm", tr("Copy the book to a file"), tr("Copy"), this);
    form->setIntroduction(tr("To go back to working at one desk. Close the book at every other desk first."));
    form->addNewFile("file", tr("File"), tr("Diwan books (*.diwan)"));
    form->onChanged([form] { form->allowSubmit(!form->value("file").isEmpty()); });
    form->onSubmit([this, form] { copyFrom(*form, form->value("file")); });
    form->open();
}

void BackupsPanel::copyFrom(FormDialog& form, const BookLocation& target)
{
    form.send(m_page.desk().caller, m_page.services().copies.copyTo(target), [this](const CopiedBook& copied) {
        m_page.announce(copied.inWords(), copied.entriesSince > 0 ? Tone::Warning : Tone::Success);
    });
}

void BackupsPanel::announce(const Backup& backup)
{
    m_page.announce(tr("The backup is made and verified: %1").arg(QDir::toNativeSeparators(backup.file)));
}

} // namespace diwan
