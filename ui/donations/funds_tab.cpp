#include "ui/donations/funds_tab.h"

#include "models/formats/formats.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/fund_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/details_grid.h"
#include "ui/widgets/row_buttons.h"

#include <QProgressBar>

namespace diwan {

FundsTab::FundsTab(DeskPage& page)
    : DonationTab(page, "fundsTab")
    , m_funds(new PagedTable(desk().caller, fundsSpec()))
    , m_card(new Card)
    , m_details(new DetailsGrid("fundDetails"))
    , m_progress(new QProgressBar)
    , m_movements(new PagedTable(desk().caller, movementsSpec()))
{
    m_funds->selectFirstRowByDefault();
    m_movements->sortBy("date", Qt::DescendingOrder);
    nameControl(m_progress, "fundProgress", tr("Progress to the target"));
    m_progress->setTextVisible(false);
    m_progress->hide();
    m_card->body().addWidget(m_progress);
    m_card->body().addWidget(m_details);

    QVBoxLayout* pane = makeColumn({m_card});
    pane->addWidget(m_movements, 1);
    auto* side = new QWidget;
    side->setLayout(pane);
    QHBoxLayout* both = makeRow({}, space::medium);
    for (const auto& [part, share] : {std::pair<QWidget*, int>{m_funds, 9}, {side, 11}}) {
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        both->addWidget(part, share);
    }
    QVBoxLayout* column = makeColumn();
    column->addLayout(makeActions());
    column->addLayout(both, 1);
    setLayout(column);
}

QHBoxLayout* FundsTab::makeActions()
{
    using Row = const FundStanding&;
    const auto onSaved = [this](const Fund& fund) {
        page().announce(tr("The %1 fund was saved.").arg(fund.title()));
        m_funds->select(fund.code);
    };
    const auto edit = [this, onSaved](Row row) { (new FundForm(desk(), row.fund, onSaved, this))->open(); };
    const auto move = [this](MovementKind kind) {
        return [this, kind](Row row) { (new MovementForm(page(), kind, row, m_standings))->open(); };
    };
    m_funds->onActivated(edit);
    RowButtons<FundStanding> buttons(m_funds, std::bind_front(&FundsTab::showFund, this));
    return makeRow({makeButton({"newFund", tr("New fund"), Icon::Plus,
                                [this, onSaved] { (new FundForm(desk(), {}, onSaved, this))->open(); }}),
                    buttons.add("editFund", tr("Edit…"), edit), nullptr,
                    buttons.add("spendFromFund", tr("Spend…"), move(MovementKind::Spending),
                                [](Row row) { return row.fund.code != zakatFund; }),
                    buttons.add("recordReturn", tr("Record a return…"), move(MovementKind::Return)),
                    buttons.add("transferFromFund", tr("Transfer…"), move(MovementKind::Transfer),
                                [](Row row) { return row.fund.kind == FundKind::Unrestricted; }),
                    RowButtons(m_movements)
                        .add("reverseMovement", tr("Reverse…"), std::bind_front(&FundsTab::reverse, this),
                             [](const ListedMovement& row) { return !row.isReversed && !row.reverses; })});
}

TableSpec<FundStanding> FundsTab::fundsSpec() const
{
    using Row = const FundStanding&;
    const auto title = [](Row row) {
        return row.fund.isClosed ? tr("%1 (closed)").arg(row.fund.title()) : row.fund.title();
    };
    const auto held = [this](Row row) {
        return Cell(formatMoney(row.held.in(desk().currency())), Tone::Neutral, formatTotals(row.held));
    };
    const auto progress = [](Row row) {
        const std::optional<qint64> percent = row.percentRaised();
        return percent ? Cell(tr("%1 %").arg(formatCount(*percent)), *percent >= 100 ? Tone::Success : Tone::Info)
                       : Cell();
    };
    return {.name = "fundTable",
            .accessibleName = tr("Funds"),
            .columns = {{tr("Fund"), title, {}, CellKind::Text, ColumnWidth::Stretch},
                        {tr("Held in %1").arg(desk().currency().code()), held, {}, CellKind::Amount},
                        {tr("Of target"), progress, {}, CellKind::Status}},
            .key = [](Row row) { return row.fund.code; },
            .rows = [this] { return m_standings; }};
}

TableSpec<ListedMovement> FundsTab::movementsSpec() const
{
    using Row = const ListedMovement&;
    const auto effect = [this](Row row) {
        const Movement& movement = row.movement;
        const bool comesIn = movement.kind == MovementKind::Return || movement.toFund == m_shown;
        return formatMoney(comesIn ? movement.amount : -movement.amount);
    };
    return {
        .name = "movementTable",
        .accessibleName = tr("Spending, returns and transfers"),
        .columns = {{tr("Date"), [](Row row) { return formatDate(row.movement.date); }, "date", CellKind::Date},
                    {tr("What"), [this](Row row) { return describe(row); }, {}, CellKind::Text, ColumnWidth::Stretch},
                    {tr("Amount"), effect, {}, CellKind::Amount}},
        .key = [](Row row) { return QString::number(row.id.value); },
        .load = [this](const PageRequest& rows) { return services().funds.movements(m_shown, rows); },
        .empty = {Icon::Donations, tr("Nothing has been spent or moved"), {}}};
}

QString FundsTab::describe(const ListedMovement& row) const
{
    const Movement& movement = row.movement;
    const auto titled = [this](const QString& code) {
        const auto found =
            std::ranges::find(m_standings, code, [](const FundStanding& each) { return each.fund.code; });
        return found == m_standings.end() ? code : found->fund.title();
    };
    QString what = tr("Return");
    if (row.reverses)
        what = tr("Reversal");
    else if (movement.kind == MovementKind::Spending)
        what = movement.payee;
    else if (movement.kind == MovementKind::Transfer)
        what = movement.fund == m_shown ? tr("To %1").arg(titled(movement.toFund))
                                        : tr("From %1").arg(titled(movement.fund));
    return (row.isReversed ? tr("(Reversed) %1: %2") : tr("%1: %2")).arg(what, movement.note);
}

void FundsTab::refresh()
{
    page().reread(m_reading, services().funds.standings(), [this](const QList<FundStanding>& standings) {
        m_standings = standings;
        m_funds->refresh();
        m_movements->refresh();
    });
}

void FundsTab::focusOn(const Focus& focus)
{
    if (focus.contains("fund"))
        m_funds->select(focus.value("fund"));
    m_movements->select(focus.value("movement"));
}

void FundsTab::showFund(const FundStanding* standing)
{
    if (!standing)
        return;
    const Fund& fund = standing->fund;
    if (std::exchange(m_shown, fund.code) != fund.code)
        m_movements->reload();
    const std::optional<qint64> percent = standing->percentRaised();
    m_progress->setVisible(percent.has_value());
    m_progress->setValue(int(std::clamp<qint64>(percent.value_or(0), 0, 100)));
    m_card->setTitle(fund.title());
    const bool spendsAll = standing->spendable.amounts() == standing->held.amounts();
    m_details->setDetails(
        {{tr("Purpose"), fund.purpose},
         {tr("Kind"), FundForm::kindInWords(fund.kind)},
         {tr("Target"), fund.target ? formatMoney(*fund.target) : QString()},
         {tr("Raised"), DeskWords::wrappingTotals(standing->raised)},
         {tr("Held"), DeskWords::wrappingTotals(standing->held), TextRole::Strong},
         {tr("May be spent"), spendsAll ? QString() : DeskWords::wrappingTotals(standing->spendable)}});
}

void FundsTab::reverse(const ListedMovement& row)
{
    askToReverse(page(), formatMoney(row.movement.amount), describe(row),
                 [this, id = row.id](const QString& reason) { return services().funds.reverse(id, reason); });
}

} // namespace diwan
