#include "ui/donations/reconcile_tab.h"

#include "models/formats/formats.h"
#include "services/banking/reconciliation_service.h"
#include "ui/desk/confirmation.h"
#include "ui/donations/bank_forms.h"
#include "ui/donations/match_form.h"
#include "ui/widgets/card.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"

namespace diwan {

namespace {

QString inTheBook(const ListedBankEntry& listed)
{
    if (!listed.match)
        return listed.suggestion ? listed.suggestion->item.words : QString();
    const QList<BookItem>& items = listed.match->items;
    if (items.size() == 1)
        return items.first().words;
    return items.isEmpty()
               ? ReconcileTab::tr("Nothing: it cancels out with another entry")
               : ReconcileTab::tr("%1, and %2 more").arg(items.first().words, formatCount(items.size() - 1));
}

Cell stateOfEntry(const ListedBankEntry& listed)
{
    if (listed.match)
        return {ReconcileTab::tr("Matched"), Tone::Success, titleOf(listed.match->ground)};
    if (!listed.suggestion)
        return ReconcileTab::tr("No match");
    const MatchGround ground = listed.suggestion->ground;
    return {titleOf(ground), ground == MatchGround::AmountAndDate ? Tone::Warning : Tone::Info,
            listed.suggestion->reason};
}

} // namespace

ReconcileTab::ReconcileTab(DeskPage& page)
    : DonationTab(page, "reconcileTab")
    , m_search(new SearchField("entrySearch", tr("Name or reference"), [this](const QString&) { filterChanged(); }))
    , m_state(makeFilter("entryState", tr("Entries shown"),
                         {{codeOf(EntryState::Open), tr("Still to match")},
                          {codeOf(EntryState::Matched), tr("Matched")},
                          {"all", tr("All entries")}},
                         [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
{
    m_table->selectFirstRowByDefault();
    m_table->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_card = makeEntryCard();
    m_card->hide();
    QPushButton* confirmAll =
        makeButton({"confirmAll", tr("Confirm all…"), Icon::Check, [&page] { BankForms::confirmAll(page); }});
    QVBoxLayout* column = makeColumn({m_card});
    column->insertWidget(
        0, underFilters({m_search, m_state, nullptr, makeButton(BankForms::importAction(page)), confirmAll}, m_table),
        1);
    setLayout(column);
    filterChanged();
}

TableSpec<ListedBankEntry> ReconcileTab::tableSpec() const
{
    using Row = const ListedBankEntry&;
    const auto load = [this](const PageRequest& rows) {
        const QString state = m_state->currentData().toString();
        return services().bank.entries({state == u"all" ? QString() : state, m_search->query()}, rows);
    };
    return {
        .name = "entryTable",
        .accessibleName = tr("Bank entries"),
        .columns =
            {{tr("Date"), [](Row row) { return formatDate(row.entry.date); }, "date", CellKind::Date},
             {tr("The bank says"), [](Row row) { return row.entry.words(); }, {}, CellKind::Text, ColumnWidth::Stretch},
             {tr("Amount"), [](Row row) { return formatMoney(row.entry.amount); }, "amount", CellKind::Amount},
             {tr("Match"), stateOfEntry, {}, CellKind::Status},
             {tr("In the book"), inTheBook, {}, CellKind::Text, ColumnWidth::Stretch}},
        .key = [](Row row) { return QString::number(row.entry.id.value); },
        .load = load};
}

QWidget* ReconcileTab::makeEntryCard()
{
    using Row = const ListedBankEntry&;
    const auto isOpen = [](Row row) { return !row.match; };
    const auto isOpenCredit = [](Row row) { return !row.match && row.entry.amount.isPositive(); };
    const auto asDonation = [this](Row row) {
        withOpenFunds([this, row](const QList<Fund>& funds) { BankForms::bookAsDonation(page(), row, funds); });
    };
    RowButtons<ListedBankEntry> buttons(m_table, std::bind_front(&ReconcileTab::showEntry, this));
    auto* card = new Card;
    card->setObjectName("entryCard");
    card->body().addLayout(makeColumn({m_bankSays, m_verdict}, space::tight));
    card->body().addLayout(makeRow(
        {buttons.add("confirmMatch", tr("Confirm"), std::bind_front(&ReconcileTab::confirmOne, this),
                     [](Row row) { return row.suggestion.has_value(); }),
         buttons.add(
             "matchByHand", tr("Match by hand…"), [this](Row row) { (new MatchForm(page(), row.entry))->open(); },
             isOpen),
         buttons.add("bookAsDonation", tr("Book as a donation…"), asDonation, isOpenCredit),
         buttons.add(
             "bookAsInstalment", tr("Book as an instalment…"),
             [this](Row row) { BankForms::bookAsInstalment(page(), row); }, isOpenCredit),
         nullptr,
         buttons.add("unmatch", tr("Unmatch…"), std::bind_front(&ReconcileTab::unmatch, this), std::not_fn(isOpen))}));
    return card;
}

void ReconcileTab::showEntry(const ListedBankEntry* listed)
{
    m_card->setVisible(listed);
    if (!listed)
        return;
    const BankEntry& entry = listed->entry;
    QStringList facts{tr("Entry %1").arg(entry.id.value), entry.words(), entry.reference, entry.account};
    facts.removeAll(QString());
    facts.removeDuplicates();
    m_bankSays->setText(facts.join(u" · "_qs));
    if (listed->match)
        m_verdict->setText(tr("%1: %2").arg(titleOf(listed->match->ground), inTheBook(*listed)));
    else if (listed->suggestion)
        m_verdict->setText(listed->suggestion->reason);
    else if (listed->alike > 0)
        m_verdict->setText(tr("Open in the book with this amount, within a week: %1. Match it by hand if it is there.")
                               .arg(formatCount(listed->alike)));
    else if (entry.amount.isPositive())
        m_verdict->setText(tr("Nothing in the book stands out. If this money is not there yet, book it from here."));
    else
        m_verdict->setText(
            tr("Nothing in the book stands out. For a bank's fee, post a manual entry on the Ledger page."));
}

void ReconcileTab::filterChanged()
{
    Action import = BankForms::importAction(page());
    import.name = "firstStatement";
    const EmptyMessage none{Icon::Check, tr("No entry is waiting to be matched"),
                            tr("Import the bank's statement, or drop its file on the window."), import};
    m_table->setEmptyMessage(m_search->query().isEmpty() && m_state->currentIndex() != 1 ? none : DeskWords::noMatch());
    m_table->reload();
}

void ReconcileTab::refresh()
{
    m_table->refresh();
}

void ReconcileTab::focusOn(const Focus& focus)
{
    m_search->search(focus.value("search"));
    chooseValue(m_state, focus.value("state"));
}

void ReconcileTab::confirmOne(const ListedBankEntry& listed)
{
    desk().caller.call(
        this, services().reconciliation.confirm({*listed.suggestion}),
        [this](const Confirmed& done) { BankForms::announce(page(), done); }, page().errorToBanner());
}

void ReconcileTab::unmatch(const ListedBankEntry& listed)
{
    const StandingMatch match = *listed.match;
    confirm(
        desk(), &page(),
        {"unmatchForm", tr("Take the match back"),
         match.ground == MatchGround::Booked ? tr("The entry will be open again. What was booked from it stays in the "
                                                  "book, until it is refunded or reversed.")
                                             : tr("Both sides will be open again. Nothing in the ledger changes."),
         tr("Unmatch")},
        [this, match] { return services().reconciliation.unmatch(match.id); },
        [this] { page().announce(tr("The match was taken back.")); });
}

} // namespace diwan
