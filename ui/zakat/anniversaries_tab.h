// The holders whose year of holding ends soon.
#pragma once

#include "services/zakat/anniversary_service.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class AnniversariesTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::AnniversariesTab)

public:
    explicit AnniversariesTab(DeskPage& page);

    void refresh() override;
    /// Finding them reads every account, so it is done again only after this.
    void forget() { m_isKnown = false; }

private:
    [[nodiscard]] TableSpec<Anniversary> tableSpec() const;
    void search();
    void showFound(const Anniversaries& found);

    QComboBox* m_days;
    QComboBox* m_policy;
    Label* m_caption = new Label({}, TextRole::Muted);
    PagedTable<Anniversary>* m_table;
    QList<Anniversary> m_rows;
    bool m_isKnown = false;
    QDate m_searchedOn;
    Latest m_readingPolicies;
    Latest m_searching;
};

} // namespace diwan
