#include "ui/zakat/policies_tab.h"

#include "models/zakat/policy_words.h"
#include "ui/desk/confirmation.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/scroll_pane.h"
#include "ui/zakat/policy_form.h"

namespace diwan {

PoliciesTab::PoliciesTab(DeskPage& page)
    : DeskTab(page, "policiesTab")
    , m_show(makeChoice("policyVersions", tr("Versions shown"),
                        {{{}, tr("Latest versions")}, {"all", tr("All versions")}},
                        [this](const QString&) { m_table->refresh(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_card(new Card)
    , m_keys(new DetailsGrid("policyKeys"))
{
    using Row = const NamedPolicy&;
    const auto edit = [this, &page](Row row) {
        (new PolicyForm(page, row, m_shelf.latestOf(row.name)->version))->open();
    };
    m_table->selectFirstRowByDefault();
    m_table->onActivated(edit);
    m_card->body().addWidget(makeScrollPane(makeColumn({m_description->wrapped(), m_keys, nullptr})));
    RowButtons<NamedPolicy> buttons(m_table, std::bind_front(&PoliciesTab::showPolicy, this));
    layOut(
        {m_show, nullptr,
         buttons.add("copyPolicy", tr("New from this…"), [&page](Row row) { (new PolicyForm(page, row, 0))->open(); }),
         buttons.add("editPolicy", tr("Edit…"), edit),
         buttons.add("usePolicy", tr("Put in force…"), std::bind_front(&PoliciesTab::putInForce, this),
                     [this](Row row) { return isLatest(row) && row.name != m_shelf.inForce; })},
        {{m_table, 2}, {m_card, 1}});
}

bool PoliciesTab::isLatest(const NamedPolicy& policy) const
{
    return m_shelf.latestOf(policy.name).value_or(NamedPolicy()).version == policy.version;
}

TableSpec<NamedPolicy> PoliciesTab::tableSpec() const
{
    using Row = const NamedPolicy&;
    const auto status = [this](Row row) {
        return !isLatest(row)                ? Cell(tr("Earlier"))
               : row.name == m_shelf.inForce ? Cell(tr("In force"), Tone::Success)
                                             : Cell();
    };
    return {.name = "policyTable",
            .accessibleName = tr("Policies"),
            .columns = {{tr("Policy"), &NamedPolicy::reference},
                        {tr("It takes"),
                         [](Row row) { return describePolicy(row.rules); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Status"), status, {}, CellKind::Status}},
            .key = &NamedPolicy::reference,
            .rows = [this] { return m_show->currentIndex() == 0 ? m_shelf.latest() : m_shelf.versions; }};
}

void PoliciesTab::refresh()
{
    page().reread(m_reading, services().zakatPolicies.shelf(), [this](const PolicyShelf& shelf) {
        m_shelf = shelf;
        m_table->refresh();
    });
}

void PoliciesTab::focusOn(const Focus& focus)
{
    if (focus.contains("policy"))
        m_table->select(focus.value("policy"));
}

void PoliciesTab::showPolicy(const NamedPolicy* policy)
{
    if (!policy)
        return;
    m_card->setTitle(tr("%1, version %2").arg(policy->name).arg(policy->version));
    m_description->setText(describePolicy(policy->rules));
    const TypedFields fields = policy->rules.fields();
    QList<Detail> details;
    for (const FieldWords& field : policyKeys())
        details += Detail{field.title, field.wordsFor(fields.value(field.key))};
    m_keys->setDetails(details);
}

void PoliciesTab::putInForce(const NamedPolicy& policy)
{
    confirm(
        desk(), this,
        {"usePolicyForm", tr("Put %1 in force").arg(policy.name),
         tr("From now on, a run takes %1, unless it names another policy. Earlier runs do not change.")
             .arg(describePolicy(policy.rules)),
         tr("Put in force")},
        [this, name = policy.name] { return services().zakatPolicies.putInForce(name); },
        [this](const NamedPolicy& chosen) { page().announce(tr("%1 is in force.").arg(chosen.name)); });
}

} // namespace diwan
