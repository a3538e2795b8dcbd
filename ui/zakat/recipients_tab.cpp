#include "ui/zakat/recipients_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"
#include "ui/zakat/payout_forms.h"

namespace diwan {

RecipientsTab::RecipientsTab(DeskPage& page, const std::function<Currency()>& currency)
    : DeskTab(page, "recipientsTab")
    , m_search(new SearchField("recipientSearch", tr("Name or note"), [this](const QString&) { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    using Row = const Recipient&;
    const auto edit = [&page](Row row) { (new RecipientForm(page, row))->open(); };
    m_table->onActivated(edit);
    RowButtons buttons(m_table);
    layOut({m_search, nullptr, buttons.add("editRecipient", tr("Edit…"), edit),
            buttons.add(
                "payRecipient", tr("Pay…"),
                [&page, currency](Row row) { (new PayoutForm(page, currency(), row))->open(); }, &Recipient::isActive),
            makeButton(addAction("newRecipient"))},
           {{m_table, 1}});
    reload();
}

Action RecipientsTab::addAction(const QString& name)
{
    return {name, tr("New recipient"), Icon::Plus, [this] { (new RecipientForm(page(), {}))->open(); }};
}

TableSpec<Recipient> RecipientsTab::tableSpec() const
{
    using Row = const Recipient&;
    return {
        .name = "recipientTable",
        .accessibleName = tr("Recipients"),
        .columns = {{tr("No."), &Recipient::reference, {}, CellKind::Amount},
                    {tr("Name"), [](Row row) { return row.person.name; }, "name", CellKind::Text, ColumnWidth::Stretch},
                    {tr("Class"), [](Row row) { return titleOf(row.recipientClass); }, "class"},
                    {tr("About"), &Recipient::note, {}, CellKind::Text, ColumnWidth::Stretch},
                    {tr("Received"), [](Row row) { return formatTotals(row.received); }, {}, CellKind::Amount},
                    {tr("Status"),
                     [](Row row) {
                         return row.isActive ? Cell(tr("Eligible"), Tone::Success) : Cell(tr("Not eligible"));
                     },
                     {},
                     CellKind::Status}},
        .key = &Recipient::reference,
        .load = [this](const PageRequest& rows) { return services().payouts.recipients(m_search->query(), rows); }};
}

void RecipientsTab::reload()
{
    const EmptyMessage none{Icon::Zakat, tr("No recipients yet"), tr("Each belongs to one of the eight classes."),
                            addAction("firstRecipient")};
    m_table->setEmptyMessage(m_search->query().isEmpty() ? none : DeskWords::noMatch());
    m_table->reload();
}

} // namespace diwan
