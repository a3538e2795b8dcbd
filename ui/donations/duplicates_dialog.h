// Lists donors who may be one person, for the operator to merge or keep apart.
#pragma once

#include "services/parties/duplicates.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"
#include "ui/widgets/sheet_dialog.h"

namespace diwan {

class DuplicatesDialog final : public SheetDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::DuplicatesDialog)

public:
    explicit DuplicatesDialog(DeskPage& page);

private:
    [[nodiscard]] TableSpec<LikelyDuplicate> tableSpec() const;
    void merge(const LikelyDuplicate& pair);
    void keepApart(const LikelyDuplicate& pair);

    const Desk& m_desk;
    PagedTable<LikelyDuplicate>* m_table;
};

} // namespace diwan
