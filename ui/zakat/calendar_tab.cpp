#include "ui/zakat/calendar_tab.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "ui/widgets/form_dialog.h"
#include "ui/widgets/row_buttons.h"

namespace diwan {

CalendarTab::CalendarTab(DeskPage& page)
    : DeskTab(page, "calendarTab")
    , m_year(page.calendar().dateOf(desk().today()).year)
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    const auto sight = std::bind_front(&CalendarTab::recordSighting, this);
    m_table->onActivated(sight);
    layOut({makeIconButton({"earlierYear", tr("The year before"), Icon::Back, [this] { moveBy(-1); }}), m_title,
            makeIconButton({"laterYear", tr("The year after"), Icon::Forward, [this] { moveBy(1); }}), nullptr,
            RowButtons(m_table).add("recordSighting", tr("Record a sighting…"), sight)},
           {{m_table, 1}});
}

TableSpec<HijriMonth> CalendarTab::tableSpec() const
{
    using Row = const HijriMonth&;
    const auto source = [](Row row) {
        return row.firstDay == row.usualFirstDay
                   ? Cell(tr("Umm al-Qura"))
                   : Cell(tr("Sighting"), Tone::Info, tr("Umm al-Qura has %1.").arg(formatDate(row.usualFirstDay)));
    };
    const auto length = [](Row row) {
        return row.hasOddLength()
                   ? Cell(formatCount(row.length), Tone::Warning, tr("A month beside it may need a sighting too."))
                   : Cell(formatCount(row.length));
    };
    return {
        .name = "monthTable",
        .accessibleName = tr("Hijri months"),
        .columns =
            {{tr("Month"), [](Row row) { return row.first.monthName(); }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Begins"), [](Row row) { return formatDate(row.firstDay); }, {}, CellKind::Date, ColumnWidth::Stretch},
             {tr("Days"), length, {}, CellKind::Amount},
             {tr("By"), source, {}, CellKind::Status}},
        .key = &HijriMonth::code,
        .rows = [this] { return monthsOf(m_year, page().calendar()); }};
}

void CalendarTab::moveBy(int years)
{
    m_year = std::clamp(m_year + years, HijriCalendar::firstYear, HijriCalendar::lastYear);
    refresh();
}

void CalendarTab::refresh()
{
    m_title->setText(tr("%1 AH").arg(m_year));
    m_table->refresh();
}

void CalendarTab::recordSighting(const HijriMonth& month)
{
    const QString name = tr("%1 %2").arg(month.first.monthName()).arg(month.first.year);
    auto* form = new FormDialog("sightingForm", tr("The start of %1").arg(name), tr("Save"), this);
    form->setIntroduction(tr("This moves the start of this month and of no other. Approved runs do not change."));
    QList<Choice> days;
    for (int shift = -HijriCalendar::furthestSightingDays; shift <= HijriCalendar::furthestSightingDays; ++shift) {
        const QDate day = month.usualFirstDay.addDays(shift);
        const QString shown = tr("%1, %2").arg(QLocale().dayName(day.dayOfWeek()), formatDate(day));
        days += Choice{isoText(day), shift == 0 ? tr("%1 (Umm al-Qura)").arg(shown) : shown};
    }
    form->addChoice("first_day", tr("First day"), days);
    form->setValue("first_day", isoText(month.firstDay));
    form->onSubmit([this, form, month, name] {
        const QDate day = parseIsoDate(form->value("first_day"));
        form->send(desk().caller, services().calendar.recordSighting({month.code(), isoText(day)}),
                   [this, name, day](QStringList warnings) {
                       const Tone tone = warnings.isEmpty() ? Tone::Success : Tone::Warning;
                       warnings.prepend(tr("%1 begins on %2.").arg(name, formatDate(day)));
                       page().announce(warnings.join(u' '), tone);
                   });
    });
    form->open();
}

} // namespace diwan
