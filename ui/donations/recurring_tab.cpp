#include "ui/donations/recurring_tab.h"

#include "models/formats/formats.h"
#include "services/payments/payment_service.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/recurring_form.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

RecurringTab::RecurringTab(DeskPage& page)
    : DonationTab(page, "recurringTab")
    , m_filter(makeFilter("recurringFilter", tr("State"), {{{}, tr("All")}, {"declined", tr("Declined")}},
                          [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    using Row = const RecurringGift&;
    const auto isDeclined = [](Row gift) { return gift.state == RecurringState::Declined; };
    const auto canSkip = [](Row gift) { return gift.nextDue.isValid() && gift.state != RecurringState::Collecting; };
    const auto collect = [this] {
        confirm(
            desk(), this,
            {"collectRecurringForm", tr("Collect recurring gifts"),
             tr("Each donor's card will be charged for every date that is due by today. Diwan also does this by itself "
                "while it is open."),
             tr("Charge now")},
            [this] { return services().recurring.collect(); }, std::bind_front(&RecurringTab::announce, this));
    };
    RowButtons buttons(m_table);
    setLayout(makeColumn({underFilters(
        {makeButton({"newRecurring", tr("New recurring gift"), Icon::Plus, [this] { add(); }}),
         makeButton({"collectRecurring", tr("Collect what is due…"), Icon::Play, collect}), m_filter, nullptr,
         buttons.add("retryRecurring", tr("Try again…"), std::bind_front(&RecurringTab::retry, this), isDeclined),
         buttons.add("skipRecurring", tr("Skip a date…"), std::bind_front(&RecurringTab::skip, this), canSkip),
         buttons.add("cancelRecurring", tr("End…"), std::bind_front(&RecurringTab::cancel, this),
                     [](Row gift) { return gift.nextDue.isValid(); })},
        m_table)}));
    filterChanged();
}

TableSpec<RecurringGift> RecurringTab::tableSpec() const
{
    using Row = const RecurringGift&;
    const auto collected = [](Row row) {
        const std::optional<int> times = row.recurrence.times;
        return times ? tr("%1 of %2").arg(formatCount(row.collected), formatCount(*times)) : formatCount(row.collected);
    };
    return {
        .name = "recurringTable",
        .accessibleName = tr("Recurring gifts"),
        .columns = {{tr("Donor"), [](Row row) { return DeskWords::donor(row.donorName); }, "donor", CellKind::Text,
                     ColumnWidth::Stretch},
                    {tr("Fund"), &RecurringGift::fundTitle},
                    {tr("Amount"), [](Row row) { return formatMoney(row.amount); }, "amount", CellKind::Amount},
                    {tr("How often"), [](Row row) { return RecurringForm::howOften(row.recurrence.every); }},
                    {tr("Next"), [](Row row) { return formatDate(row.nextDue); }, "next", CellKind::Date},
                    {tr("Collected"), collected, {}, CellKind::Amount},
                    {tr("State"), stateOf, {}, CellKind::Status}},
        .key = [](Row row) { return QString::number(row.id.value); },
        .load =
            [this](const PageRequest& rows) { return services().recurring.list(m_filter->currentIndex() > 0, rows); }};
}

Cell RecurringTab::stateOf(const RecurringGift& gift)
{
    return std::array{Cell(tr("Active"), Tone::Success),
                      Cell(tr("Collecting"), Tone::Info),
                      Cell(tr("Declined"), Tone::Error, gift.problem),
                      Cell(tr("Paused"), Tone::Warning, tr("Its fund is closed.")),
                      Cell(tr("Finished")),
                      Cell(tr("Ended"))}
        .at(size_t(gift.state));
}

void RecurringTab::filterChanged()
{
    m_table->setEmptyMessage(
        m_filter->currentIndex() > 0
            ? EmptyMessage{Icon::Check, tr("None has been declined"), {}}
            : EmptyMessage{Icon::Donations, tr("No recurring gifts"),
                           tr("Diwan collects each from the donor's saved card, once for each due date.")});
    m_table->reload();
}

void RecurringTab::focusOn(const Focus& focus)
{
    chooseValue(m_filter, focus.value("show"));
}

void RecurringTab::add()
{
    if (!services().payments.takesCards()) {
        return page().announce(
            tr("Recurring gifts are collected by card, and this book has no card gateway."), Tone::Info,
            {"setUpGateway", tr("Set one up"), Icon::None, [this] { desk().go("settings", {{"providers", {}}}); }});
    }
    const auto onAdded = [this](const RecurringGift& gift) {
        page().announce(
            tr("%1 will first be collected on %2.").arg(formatMoney(gift.amount), formatDate(gift.nextDue)));
        chooseValue(m_filter, {});
        m_table->select(QString::number(gift.id.value));
    };
    withOpenFunds(
        [this, onAdded](const QList<Fund>& funds) { (new RecurringForm(desk(), funds, onAdded, this))->open(); });
}

void RecurringTab::retry(const RecurringGift& gift)
{
    auto* form = new FormDialog("retryForm", tr("Try again"), tr("Charge the card"), this);
    form->setIntroduction(
        tr("The gift of %1 that was due from %2 on %3 was declined. %4")
            .arg(formatMoney(gift.amount), DeskWords::donor(gift.donorName), formatDate(gift.nextDue), gift.problem));
    DeskWords::addCard(*form, desk());
    form->setValue("card", gift.card);
    form->setSummary(tr("If it is accepted, any later dates that have passed are collected too."));
    form->onSubmit([this, form, id = gift.id] {
        form->send(desk().caller, services().recurring.retry(id, form->value("card")),
                   std::bind_front(&RecurringTab::announce, this));
    });
    form->open();
}

void RecurringTab::skip(const RecurringGift& gift)
{
    confirm(
        desk(), this,
        {"skipForm", tr("Skip %1").arg(formatDate(gift.nextDue)),
         tr("%1 will not be collected from %2 for this date. Later dates stay as they are.")
             .arg(formatMoney(gift.amount), DeskWords::donor(gift.donorName)),
         tr("Skip")},
        [this, id = gift.id] { return services().recurring.skip(id); },
        [this](const RecurringGift&) { page().announce(tr("The date was skipped.")); });
}

void RecurringTab::cancel(const RecurringGift& gift)
{
    confirm(
        desk(), this,
        {"endForm", tr("End this recurring gift"),
         tr("No further date will be charged to %1. Their gifts so far stay.").arg(DeskWords::donor(gift.donorName)),
         tr("End it")},
        [this, id = gift.id] { return services().recurring.cancel(id); },
        [this](const RecurringGift&) { page().announce(tr("The recurring gift has ended.")); });
}

void RecurringTab::announce(const Collections& done)
{
    page().announce(done.inWords(), done.isClean() ? Tone::Success : Tone::Warning);
}

} // namespace diwan
