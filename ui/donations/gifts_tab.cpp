#include "ui/donations/gifts_tab.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "services/funds/fund_service.h"
#include "services/payments/settling.h"
#include "ui/desk/desk_words.h"
#include "ui/donations/batch_form.h"
#include "ui/donations/donation_form.h"
#include "ui/donations/donation_tables.h"
#include "ui/donations/gift_import.h"
#include "ui/donations/receipt_forms.h"
#include "ui/donations/refund_form.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/search_field.h"

namespace diwan {

GiftsTab::GiftsTab(DeskPage& page)
    : DonationTab(page, "giftsTab")
    , m_search(new SearchField("donationSearch", tr("Donor or receipt"), [this](const QString&) { filterChanged(); }))
    , m_fund(makeFilter("fundFilter", tr("Fund"), {{{}, tr("All funds")}}, [this](const QString&) { filterChanged(); }))
    , m_period(makeFilter("periodFilter", tr("Period"),
                          {{{}, tr("All time")},
                           {"1", tr("Today")},
                           {"7", tr("Last 7 days")},
                           {"30", tr("Last 30 days")},
                           {"365", tr("Last 365 days")}},
                          [this](const QString&) { filterChanged(); }))
    , m_table(new PagedTable(desk().caller, TableSpec<ListedDonation>{.name = "donationTable",
                                                                      .accessibleName = tr("Donations"),
                                                                      .columns = DonationTables::donationColumns(),
                                                                      .key = &ListedDonation::receipt,
                                                                      .load = [this](const PageRequest& rows) {
                                                                          return services().donationRegister.list(
                                                                              filter(), rows);
                                                                      }}))
{
    using Row = const ListedDonation&;
    m_totals->selectable()->setObjectName("donationTotals");
    m_table->sortBy("date", Qt::DescendingOrder);
    m_table->save = [this](const QString& file) { return services().donationRegister.save(filter(), file); };

    const auto openReceipt = [&page](Row gift) { (new ReceiptForm(page, gift.receipt))->open(); };
    m_table->onActivated(openReceipt);
    RowButtons buttons(m_table);
    QPushButton* receipt = buttons.add("openReceipt", tr("Receipt…"), openReceipt);
    QPushButton* refund = buttons.add(
        "refund", tr("Refund…"), [&page](Row gift) { (new RefundForm(page, gift))->open(); },
        [](Row gift) { return gift.refunded < gift.amount; });
    QPushButton* trace = buttons.add("openDonationTrace", tr("Open trace"), [this](Row gift) {
        (new TraceDialog(desk(), {.receipt = gift.receipt}, this))->open();
    });

    setLayout(
        makeColumn({underFilters({m_search, m_fund, m_period, nullptr, receipt, refund, trace}, m_table), m_totals}));
    filterChanged();
}

DonationFilter GiftsTab::filter() const
{
    const int days = m_period->currentData().toInt();
    return {.text = m_search->query(),
            .fund = m_fund->currentData().toString(),
            .from = days == 0 ? QString() : isoText(desk().today().addDays(1 - days))};
}

void GiftsTab::filterChanged()
{
    const DonationFilter shown = filter();
    const EmptyMessage none{Icon::Donations,
                            tr("No donations yet"),
                            tr("Take one now, or import a file of past gifts."),
                            {"firstDonation", tr("New donation"), Icon::Plus, [this] { newDonation(); }}};
    m_table->setEmptyMessage((shown.text + shown.fund + shown.from).isEmpty() ? none : DeskWords::noMatch());
    m_table->reload();
    m_readingTotals.drop();
    if (isVisible())
        readTotals();
}

void GiftsTab::refresh()
{
    m_table->refresh();
    readTotals();
    page().reread(m_readingFunds, services().funds.list(), [this](const QList<Fund>& funds) {
        offerChoices(m_fund, QList<Choice>{{{}, tr("All funds")}} + DeskWords::funds(funds));
    });
}

void GiftsTab::readTotals()
{
    page().reread(m_readingTotals, services().donationRegister.totals(filter()), [this](const DonationTotals& sum) {
        const QString count = DeskWords::gifts(sum.count);
        m_totals->setText(sum.count == 0 ? count : tr("%1: %2").arg(count, formatTotals(sum.totals)));
    });
}

void GiftsTab::focusOn(const Focus& focus)
{
    m_search->search(focus.value("search"));
    chooseFund(focus.value("fund"));
    chooseValue(m_period, focus.value("days"));
    if (focus.contains("new"))
        newDonation();
}

// Another page may ask for a fund before the funds have been read here.
void GiftsTab::chooseFund(const QString& code)
{
    if (!code.isEmpty() && m_fund->findData(code) < 0)
        m_fund->addItem(Fund{code}.title(), code);
    chooseValue(m_fund, code);
}

void GiftsTab::newDonation()
{
    const auto onTaken = [this](const Receipt& receipt) {
        DonationForm::announce(page(), page().banner(), receipt);
        if (receipt.isPending())
            return;
        focusOn({}); // No filter may hide it.
        m_table->select(receipt.number);
    };
    withOpenFunds(
        [this, onTaken](const QList<Fund>& funds) { (new DonationForm(desk(), funds, {}, onTaken, &page()))->open(); });
}

void GiftsTab::newBatch()
{
    withOpenFunds([this](const QList<Fund>& funds) { (new BatchForm(page(), funds))->open(); });
}

void GiftsTab::importFile(const QString& file)
{
    withOpenFunds([this, file](const QList<Fund>& funds) { GiftImport::open(page(), funds, file); });
}

} // namespace diwan
