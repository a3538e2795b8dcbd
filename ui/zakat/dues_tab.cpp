#include "ui/zakat/dues_tab.h"

#include "models/formats/formats.h"
#include "services/donations/donation_service.h"
#include "services/zakat/account_records.h"
#include "services/zakat/dues_service.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/donation_form.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"
#include "ui/zakat/run_forms.h"

namespace diwan {

namespace {

QString nameOrReference(const HolderDues& dues)
{
    return dues.holder.isEmpty() ? holderReference(dues.identity) : dues.holder;
}

} // namespace

DuesTab::DuesTab(DeskPage& page)
    : DeskTab(page, "duesTab")
    , m_search(new SearchField("dueSearch", tr("Holder or id"), [this](const QString&) { reload(); }))
    , m_show(makeFilter("dueFilter", tr("Holders shown"), {{{}, tr("All holders")}, {"outstanding", tr("Yet to pay")}},
                        [this](const QString&) { reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    using Row = const HolderDues&;
    const auto pay = std::bind_front(&DuesTab::takePayment, this);
    m_table->onActivated(pay);
    RowButtons buttons(m_table);
    layOut({m_search, m_show, nullptr,
            buttons.add(
                "holderStatement", tr("Statement…"),
                [&page](Row row) { RunForms::makeStatements(page, {}, row.identity, nameOrReference(row)); },
                [](Row row) { return row.due.isPositive(); }),
            buttons.add("assignReceipt", tr("Assign a receipt…"), std::bind_front(&DuesTab::assignReceipt, this)),
            buttons.add("takePayment", tr("Take payment…"), pay)},
           {{m_table, 1}});
    reload();
}

TableSpec<HolderDues> DuesTab::tableSpec() const
{
    using Row = const HolderDues&;
    const auto status = [](Row row) {
        if (row.inAdvance().isPositive())
            return Cell(tr("In advance"), Tone::Info,
                        tr("%1 counts towards later years.").arg(formatMoney(row.inAdvance())));
        if (row.outstanding().isZero())
            return Cell(tr("Settled"), Tone::Success);
        return row.paid.isZero() ? Cell(tr("Unpaid")) : Cell(tr("Part paid"), Tone::Info);
    };
    return {.name = "dueTable",
            .accessibleName = tr("What holders owe"),
            .columns = {{tr("Holder"), &HolderDues::holder, "holder", CellKind::Text, ColumnWidth::Stretch},
                        {tr("Id"), [](Row row) { return holderReference(row.identity); }},
                        {tr("Due"), [](Row row) { return formatMoney(row.due); }, "due", CellKind::Amount},
                        {tr("Paid"), [](Row row) { return formatMoney(row.paid); }, {}, CellKind::Amount},
                        {tr("Outstanding"), [](Row row) { return formatMoney(row.outstanding()); }, "outstanding",
                         CellKind::Amount},
                        {tr("Status"), status, {}, CellKind::Status}},
            .key = [](Row row) { return row.identity + row.due.currency().code(); },
            .load =
                [this](const PageRequest& rows) {
                    return services().dues.list({m_search->query(), m_show->currentIndex() == 1}, rows);
                }};
}

void DuesTab::focusOn(const Focus& focus)
{
    m_search->search({});
    chooseValue(m_show, focus.value("show"));
}

void DuesTab::reload()
{
    const EmptyMessage none{
        Icon::Zakat,
        tr("Nobody owes zakat yet"),
        tr("A holder owes once a run has been approved."),
        {"goToRuns", tr("Review the runs"), Icon::Forward, [this] { page().focusOn({{"tab", "runs"}}); }}};
    m_table->setEmptyMessage(m_search->query().isEmpty() && m_show->currentIndex() == 0 ? none : DeskWords::noMatch());
    m_table->reload();
}

void DuesTab::takePayment(const HolderDues& dues)
{
    DonationForm::openOn(page(), {.donor = {nameOrReference(dues), dues.email},
                                  .amount = dues.outstanding().isZero() ? QString() : dues.outstanding().toString(),
                                  .currency = dues.due.currency().code(),
                                  .fund = zakatFund,
                                  .holder = dues.identity});
}

void DuesTab::assignReceipt(const HolderDues& dues)
{
    auto* form = new FormDialog("assignForm", tr("Assign a receipt"), tr("Assign"), this);
    form->setIntroduction(
        tr("A gift that is already in the zakat fund will count as a payment by %1.").arg(nameOrReference(dues)));
    form->addText("receipt", tr("Receipt"), tr("Such as 2026-000123"));
    form->addCheck("release", tr("Release it instead, so that it pays for nobody"));
    form->onChanged([form] { form->setSubmitText(form->isChecked("release") ? tr("Release") : tr("Assign")); });
    form->onSubmit([this, form, dues] {
        const bool releases = form->isChecked("release");
        form->send(
            desk().caller, services().donations.assign(form->value("receipt"), releases ? QString() : dues.identity),
            [this, dues, releases](const Money& amount) {
                page().announce(
                    releases ? tr("%1 no longer pays anyone's zakat.").arg(formatMoney(amount))
                             : tr("%1 now counts as paid by %2.").arg(formatMoney(amount), nameOrReference(dues)));
            });
    });
    form->open();
}

} // namespace diwan
