// The zakat policies, each by what it does, with every key of the one that is chosen.
#pragma once

#include "services/zakat/policy_records.h"
#include "ui/desk/desk_tab.h"
#include "ui/widgets/paged_table.h"

namespace diwan {

class Card;
class DetailsGrid;

class PoliciesTab final : public DeskTab {
    Q_DECLARE_TR_FUNCTIONS(diwan::PoliciesTab)

public:
    explicit PoliciesTab(DeskPage& page);

    void refresh() override;
    /// "policy" is the NAME@VERSION of one to choose.
    void focusOn(const Focus& focus) override;

private:
    [[nodiscard]] TableSpec<NamedPolicy> tableSpec() const;
    [[nodiscard]] bool isLatest(const NamedPolicy& policy) const;
    void showPolicy(const NamedPolicy* policy);
    void putInForce(const NamedPolicy& policy);

    PolicyShelf m_shelf;
    QComboBox* m_show;
    PagedTable<NamedPolicy>* m_table;
    Card* m_card;
    Label* m_description = new Label({}, TextRole::Caption);
    DetailsGrid* m_keys;
    Latest m_reading;
};

} // namespace diwan
