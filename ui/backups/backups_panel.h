// The open book's backups, a way to make one now, and what a restore has left to do.
#pragma once

#include "services/backups/backup_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class FormDialog;

class BackupsPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::BackupsPanel)

public:
    /// It tells of its backups in the page's banner.
    explicit BackupsPanel(DeskPage& page);

    /// For the page's refresh(), which should follow BackupsChanged and CaughtUp.
    void refresh();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] TableSpec<Backup> tableSpec() const;
    void display(const BackupListing& listing);
    void backUpNow();
    void askWhereToBackUp();
    void askForServer();
    void askForNewFile();
    void copyFrom(FormDialog& form, const BookLocation& target);
    void announce(const Backup& backup);

    DeskPage& m_page;
    QList<Backup> m_backups;
    Banner* m_restoration = new Banner;
    Label* m_folder = new Label({}, TextRole::Muted);
    QPushButton* m_backUp;
    PagedTable<Backup>* m_table;
    Latest m_reading;
};

} // namespace diwan
