#include "ui/zakat/anniversaries_tab.h"

#include "models/formats/formats.h"
#include "services/zakat/zakat_policy_service.h"
#include "ui/widgets/row_buttons.h"
#include "ui/zakat/run_forms.h"
#include "ui/zakat/working_dialog.h"

namespace diwan {

AnniversariesTab::AnniversariesTab(DeskPage& page)
    : DeskTab(page, "anniversariesTab")
    , m_days(makeFilter(
          "anniversaryDays", tr("How far ahead"),
          {{"30", tr("Next 30 days")}, {"7", tr("Next 7 days")}, {"90", tr("Next 90 days")}, {"366", tr("Next year")}},
          [this](const QString&) { search(); }))
    , m_policy(makeFilter("anniversaryPolicy", tr("Policy"), {}, [this](const QString&) { search(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    m_caption->setObjectName("anniversaryCaption");
    const auto explain = [this, &page](const Anniversary& row) {
        WorkingDialog::openOfAccount(page, row.account, m_policy->currentData().toString());
    };
    m_table->onActivated(explain);
    layOut({m_days, m_policy, nullptr, m_caption, RowButtons(m_table).add("showYear", tr("Show working…"), explain)},
           {{m_table, 1}});
}

TableSpec<Anniversary> AnniversariesTab::tableSpec() const
{
    using Row = const Anniversary&;
    return {.name = "anniversaryTable",
            .accessibleName = tr("Anniversaries"),
            .columns = {{tr("Year ends"), [](Row row) { return formatDate(row.date); }, {}, CellKind::Date},
                        {tr("Hijri"), [](Row row) { return row.hijri.toLongString(); }},
                        {tr("Holder"), &Anniversary::holder, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Id"), &Anniversary::holderReference},
                        {tr("Year began"), [](Row row) { return formatDate(row.began); }, {}, CellKind::Date},
                        {tr("Wealth today"), [](Row row) { return formatMoney(row.wealth); }, {}, CellKind::Amount}},
            .key = &Anniversary::account,
            .rows = [this] { return m_rows; }};
}

void AnniversariesTab::refresh()
{
    if (m_isKnown && m_searchedOn == desk().today())
        return;
    m_isKnown = true;
    m_searchedOn = desk().today();
    desk().caller.latest(
        m_readingPolicies, this, services().zakatPolicies.shelf(),
        [this](const PolicyShelf& shelf) {
            QList<Choice> choices = RunForms::policies(shelf);
            choices.removeIf(
                [&shelf](const Choice& choice) { return !shelf.choose(choice.value, {}).rules.hasHawl(); });
            offerChoices(m_policy, choices);
            search();
        },
        page().errorToBanner());
}

void AnniversariesTab::search()
{
    m_caption->setText(tr("Reading every account…"));
    desk().caller.latest(
        m_searching, this,
        services().anniversaries.upcoming(m_days->currentData().toInt(), m_policy->currentData().toString()),
        std::bind_front(&AnniversariesTab::showFound, this), [this](const Error& error) {
            m_caption->clear();
            page().banner().showError(error);
        });
}

void AnniversariesTab::showFound(const Anniversaries& found)
{
    QStringList counts{found.total > found.soonest.size()
                           ? tr("The first %1 of %2").arg(formatCount(found.soonest.size()), formatCount(found.total))
                           : tr("Coming up: %1").arg(formatCount(found.total))};
    if (found.passed > 0)
        counts += tr("Passed, and awaiting a run: %1").arg(formatCount(found.passed));
    if (found.unpriced > 0)
        counts += tr("No price: %1").arg(formatCount(found.unpriced));
    m_caption->setText(counts.join(" · "));
    m_caption->setTone(found.unpriced > 0 ? Tone::Warning : Tone::Neutral);
    m_caption->setToolTip(found.unpriced > 0 ? plainToolTip(found.firstMissingPrice) : QString());
    m_table->setEmptyMessage(
        {Icon::Zakat, tr("No year ends in this time"),
         found.unpriced > 0 ? found.firstMissingPrice
                            : tr("A holder's year begins on the first day that their wealth reaches the nisab.")});
    m_rows = found.soonest;
    m_table->refresh();
}

} // namespace diwan
