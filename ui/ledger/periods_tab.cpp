#include "ui/ledger/periods_tab.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

PeriodsTab::PeriodsTab(DeskPage& page)
    : DeskTab(page, "periodsTab")
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    const auto open = [&page](const ClosedPeriod& row) {
        page.focusOn({{"tab", "journal"}, {"from", isoText(row.firstDay)}, {"to", isoText(row.lastDay)}});
    };
    m_table->sortBy("date", Qt::DescendingOrder);
    m_table->onActivated(open);
    layOut({new Label(tr("A closed period takes no more entries. Corrections go into the open one."), TextRole::Muted),
            nullptr, RowButtons(m_table).add("periodJournal", tr("Journal"), open),
            makeButton(closeAction("closePeriod"))},
           {{m_table, 1}});
}

Action PeriodsTab::closeAction(const QString& name)
{
    return {name, tr("Close a period…"), Icon::Check, [this] { askToClose(); }};
}

TableSpec<ClosedPeriod> PeriodsTab::tableSpec()
{
    using Row = const ClosedPeriod&;
    return {.name = "periodTable",
            .accessibleName = tr("Closed periods"),
            .columns =
                {{tr("From"),
                  [](Row row) { return row.firstDay.isValid() ? formatDate(row.firstDay) : tr("The start"); },
                  {},
                  CellKind::Date},
                 {tr("To"), [](Row row) { return formatDate(row.lastDay); }, "date", CellKind::Date},
                 {tr("Closed"), [](Row row) { return formatDateTime(row.audit.time); }},
                 {tr("By"), [](Row row) { return row.audit.operatorName; }, {}, CellKind::Text, ColumnWidth::Stretch},
                 {tr("Audit entry"), [](Row row) { return QString::number(row.audit.id); }, {}, CellKind::Amount}},
            .key = [](Row row) { return isoText(row.lastDay); },
            .load = [this](const PageRequest& rows) { return services().periods.list(rows); },
            .empty = {Icon::Ledger, tr("No period is closed"),
                      tr("Close one once its figures are final, and they will never change."),
                      closeAction("firstPeriod")}};
}

void PeriodsTab::askToClose()
{
    const QDate today = desk().today();
    auto* form = new FormDialog("periodForm", tr("Close a period"), tr("Close for good"), this);
    form->setIntroduction(tr("First record all that belongs in it: a period cannot be opened again. Its last day is "
                             "closed with it, so that it has all its profit."));
    form->addDate("date", tr("Last day"), today.addDays(-today.day()));
    form->onChanged([form] {
        const QDate day = QDate::fromString(form->value("date"), Qt::ISODate);
        form->setSummary(
            day.isValid()
                ? tr("Gifts, payouts, contracts and entries dated up to %1 will be refused.").arg(formatDate(day))
                : QString(),
            {}, Tone::Warning);
    });
    form->onSubmit([this, form] {
        form->send(desk().caller, services().periods.close(form->value("date")), [this](const PeriodClosing& closing) {
            page().announce(tr("The period up to %1 is closed.").arg(formatDate(closing.lastDay)));
        });
    });
    form->open();
}

} // namespace diwan
