// The manual in a window of its own, which stays open beside the work.
#pragma once

#include "ui/manual/manual.h"
#include "ui/widgets/sheet_dialog.h"

namespace diwan {

class ManualView;
class SideList;

class ManualSheet final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::ManualSheet)

public:
    /// At the page for what is in view. One that is open already is turned to that page.
    static void openFor(QWidget& window);

private:
    explicit ManualSheet(QWidget* parent);

    void listPagesWith(const QString& words);

    QList<ManualPage> m_pages = manualPages();
    SideList* m_list;
    ManualView* m_view;
    QString m_words;
};

} // namespace diwan
