// Asks which backup is to take the place of which book.
#pragma once

#include "services/backups/restore.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

class RestoreForm final : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::RestoreForm)

public:
    /// Either may be empty.
    RestoreForm(const QString& book, const QString& backup, QWidget* parent);

    [[nodiscard]] QString book() const { return value("book"); }
    [[nodiscard]] QString backup() const { return value("backup"); }
    [[nodiscard]] Claimant claimant() const;
};

} // namespace diwan
