#include "ui/ledger/days_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/desk_words.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/sheet_dialog.h"

namespace diwan {

DaysTab::DaysTab(DeskPage& page, std::function<Currency()> currency)
    : DeskTab(page, "daysTab")
    , m_currency(std::move(currency))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    layOut({new Label(tr("Closing a day earns the contracts' profit up to it, and locks nothing."), TextRole::Muted),
            nullptr},
           {{m_table, 1}});
}

Action DaysTab::closeAction(DeskPage& page, const QString& name)
{
    return {name, tr("Close the day…"), Icon::Check, [&page] { askToClose(page); }};
}

void DaysTab::askToClose(DeskPage& page)
{
    auto* form = new FormDialog("dayForm", tr("Close the day"), tr("Close the day"), &page);
    form->setIntroduction(tr("Profit will be earned on every active contract up to this day, with any days that were "
                             "missed. Entries can still be dated on it."));
    form->addDate("date", tr("Day"), page.desk().today());
    const auto onClosed = [&page](const DayCloseResult& closed) {
        const QString day = formatDate(closed.day.date);
        page.announce(
            closed.entries == 0
                ? tr("%1 is closed. There was no more profit to earn.").arg(day)
                : tr("%1 is closed. Profit earned: %2.").arg(day, DeskWords::wrappingTotals(closed.day.earned)));
    };
    form->onSubmit([&page, form, onClosed] {
        form->send(page.desk().caller, page.services().dayClose.close(form->value("date")), onClosed);
    });
    form->open();
}

TableSpec<DayClose> DaysTab::tableSpec() const
{
    using Row = const DayClose&;
    const auto from = [this](Row row, AgeBand band) {
        const auto found = std::ranges::find(row.ageing, m_currency(), &Ageing::currency);
        return (found == row.ageing.end() ? Ageing(m_currency()) : *found).from(band);
    };
    const auto outstanding = [from](const QString& title, AgeBand band) {
        return Column<DayClose>{
            title, [from, band](Row row) { return formatAmount(from(row, band).outstanding); }, {}, CellKind::Amount};
    };
    return {
        .name = "dayTable",
        .accessibleName = tr("Closed days"),
        .columns = {{tr("Day"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date, ColumnWidth::Stretch},
                    {tr("Profit earned"),
                     [this](Row row) { return formatMoney(row.earned.in(m_currency())); },
                     {},
                     CellKind::Amount},
                    {tr("Active contracts"),
                     [from](Row row) { return formatCount(from(row, AgeBand::Current).contracts); },
                     {},
                     CellKind::Amount},
                    {tr("In arrears"),
                     [from](Row row) { return formatCount(from(row, AgeBand::To30).contracts); },
                     {},
                     CellKind::Amount},
                    outstanding(tr("Outstanding"), AgeBand::Current),
                    outstanding(tr("Over 30 days late"), atRisk30),
                    outstanding(tr("Over 90 days late"), atRisk90)},
        .key = [](Row row) { return QString::number(row.date.toJulianDay()); },
        .load = [this](const PageRequest& rows) { return services().dayClose.list(rows); },
        .empty = {Icon::Ledger, tr("No day has been closed"), tr("Until one is, the contracts' profit stays deferred."),
                  closeAction(page(), "firstDayClose")}};
}

void DaysTab::refresh()
{
    m_table->refresh();
}

void DaysTab::focusOn(const Focus& focus)
{
    if (focus.contains("earning"))
        showShares(focus["earning"].toLongLong());
}

void DaysTab::showShares(qint64 earning)
{
    using Row = const EarnedShare&;
    auto* sheet = new SheetDialog("shareSheet", tr("Profit earned, by contract"), {640, 560}, &page());
    auto* table = new PagedTable<EarnedShare>(
        desk().caller,
        {.name = "shareTable",
         .accessibleName = tr("Profit earned, by contract"),
         .columns = {{tr("Contract"), &EarnedShare::contract},
                     {tr("Customer"), &EarnedShare::customer, {}, CellKind::Text, ColumnWidth::Stretch},
                     {tr("Earned"), [](Row row) { return formatMoney(row.amount); }, "amount", CellKind::Amount}},
         .key = &EarnedShare::contract,
         .load = [this, earning](const PageRequest& rows) { return services().dayClose.shares(earning, rows); }});
    table->onActivated([this, sheet](Row row) {
        desk().go("contracts", {{"contract", row.contract}});
        sheet->close();
    });
    sheet->body().addWidget(table, 1);
    table->reload();
    sheet->open();
}

} // namespace diwan
