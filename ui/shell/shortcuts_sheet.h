// The list of the window's keys.
#pragma once

#include "ui/widgets/sheet_dialog.h"

namespace diwan {

class ShortcutsSheet final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ShortcutsSheet)

public:
    struct Shortcut {
        QList<QKeySequence> keys; ///< More than two are shown as a range.
        QString effect;
    };

    struct Section {
        QString title;
        QList<Shortcut> shortcuts;
    };

    static QList<Section> sections();

    explicit ShortcutsSheet(QWidget* parent);
};

} // namespace diwan
