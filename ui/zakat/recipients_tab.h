// The register of those to whom zakat is paid.
#pragma once

#include "services/zakat/recipient_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class SearchField;

class RecipientsTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::RecipientsTab)

public:
    RecipientsTab(DeskPage& page, const std::function<Currency()>& currency);

    void refresh() override { m_table->refresh(); }

private:
    [[nodiscard]] TableSpec<Recipient> tableSpec() const;
    [[nodiscard]] Action addAction(const QString& name);
    void reload();

    SearchField* m_search;
    PagedTable<Recipient>* m_table;
};

} // namespace diwan
