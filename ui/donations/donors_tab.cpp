#include "ui/donations/donors_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/donation_tables.h"
#include "ui/donations/donor_forms.h"
#include "ui/donations/duplicates_dialog.h"
#include "ui/donations/receipt_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"

namespace diwan {

DonorsTab::DonorsTab(DeskPage& page)
    : DonationTab(page, "donorsTab")
    , m_search(new SearchField("donorSearch", tr("Name, e-mail or phone"), [this](const QString&) { searchChanged(); }))
    , m_donors(new PagedTable(desk().caller, donorsSpec()))
    , m_card(new Card)
    , m_details(new DetailsGrid("donorDetails"))
    , m_history(new PagedTable(desk().caller, historySpec()))
{
    const auto edit = [&page](const Donor& donor) { (new DonorForm(page, donor.contact))->open(); };
    m_donors->sortBy("name", Qt::AscendingOrder);
    m_donors->selectFirstRowByDefault();
    m_donors->onActivated(edit);
    m_history->sortBy("date", Qt::DescendingOrder);
    m_history->onActivated([&page](const ListedDonation& gift) { (new ReceiptForm(page, gift.receipt))->open(); });

    RowButtons<Donor> buttons(m_donors, std::bind_front(&DonorsTab::showDonor, this));
    m_card->addToHeader(buttons.add("editDonor", tr("Edit…"), edit));
    m_card->addToHeader(buttons.add("donorStatement", tr("Statement…"),
                                    [&page](const Donor& donor) { (new StatementForm(page, donor.contact))->open(); }));
    m_card->addToHeader(buttons.add("eraseDonor", tr("Erase…"), std::bind_front(&DonorsTab::erase, this),
                                    [this](const Donor&) { return desk().may(Permission::Administer); }));
    m_card->body().addWidget(m_details);
    QVBoxLayout* pane = makeColumn({m_card});
    pane->addWidget(m_history, 1);
    m_pane->setLayout(pane);
    m_pane->hide();

    QPushButton* duplicates = makeButton(
        {"findDuplicates", tr("Likely duplicates…"), Icon::None, [&page] { (new DuplicatesDialog(page))->open(); }});
    QPushButton* statements = makeButton(
        {"allStatements", tr("Statements for all…"), Icon::None, [&page] { (new StatementForm(page, {}))->open(); }});
    layOut({m_search, nullptr, duplicates, statements}, {{m_donors, 11}, {m_pane, 10}});
    searchChanged();
}

TableSpec<Donor> DonorsTab::donorsSpec() const
{
    using Row = const Donor&;
    return {.name = "donorTable",
            .accessibleName = tr("Donors"),
            .columns = {{tr("Donor"), [](Row row) { return DeskWords::donor(row.contact.person.name); }, "name",
                         CellKind::Text, ColumnWidth::Stretch},
                        {tr("E-mail"), [](Row row) { return row.contact.person.email; }, "email", CellKind::Text,
                         ColumnWidth::Stretch},
                        {tr("Gifts"), [](Row row) { return formatCount(row.gifts); }, {}, CellKind::Amount}},
            .key = [](Row row) { return QString::number(row.contact.id.value); },
            .load = [this](const PageRequest& rows) { return services().donors.search(m_search->query(), rows); }};
}

TableSpec<ListedDonation> DonorsTab::historySpec() const
{
    return {
        .name = "donorHistory",
        .accessibleName = tr("This donor's gifts"),
        .columns = DonationTables::historyColumns(),
        .key = &ListedDonation::receipt,
        .load = [this](const PageRequest& rows) { return services().donationRegister.list({.donor = m_shown}, rows); },
        .empty = {Icon::Donations, tr("No gifts yet"), {}}};
}

void DonorsTab::searchChanged()
{
    m_donors->setEmptyMessage(
        m_search->query().isEmpty()
            ? EmptyMessage{Icon::Donations, tr("No donors yet"), tr("Each is listed here after their first gift.")}
            : DeskWords::noMatch());
    m_donors->reload();
}

void DonorsTab::refresh()
{
    m_donors->refresh();
    m_history->refresh();
}

void DonorsTab::focusOn(const Focus& focus)
{
    m_search->search(focus.value("search"));
    if (focus.contains("donor"))
        m_donors->select(focus.value("donor"));
}

void DonorsTab::erase(const Donor& donor)
{
    const PartyId id = donor.contact.id;
    confirm(
        desk(), this,
        {"eraseForm", tr("Erase %1").arg(DeskWords::donor(donor.contact.person.name)),
         tr("Their name, e-mail address and phone number leave the book for good, and nothing more is sent to them. "
            "Their gifts stay, as an anonymous donor's. Earlier backups and exports still hold the details."),
         tr("Erase for good")},
        [this, id] { return services().donors.erase(id); },
        [this](const Erasure& erased) {
            page().announce(erased.inWords(), erased.alike.isEmpty() ? Tone::Success : Tone::Warning);
        });
}

void DonorsTab::showDonor(const Donor* donor)
{
    if (donor && std::exchange(m_shown, donor->contact.id) != donor->contact.id)
        m_history->reload();
    m_pane->setVisible(donor != nullptr);
    if (!donor)
        return;
    const Contact& contact = donor->contact;
    const auto withConsent = [](const QString& address, bool accepts) {
        return accepts || address.isEmpty() ? address : tr("%1 (send nothing)").arg(address);
    };
    m_card->setTitle(DeskWords::donor(contact.person.name));
    m_details->setDetails({{tr("E-mail"), withConsent(contact.person.email, contact.acceptsEmail)},
                           {tr("Phone"), withConsent(contact.person.phone, contact.acceptsSms)},
                           {tr("Given"), DeskWords::wrappingTotals(donor->totals), TextRole::Strong},
                           {tr("Last gift"), formatDate(donor->lastGift)}});
}

} // namespace diwan
