#include "ui/donations/donations_page.h"

#include "models/calendar/dates.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_records.h"
#include "services/notices/notices.h"
#include "services/payments/payment_service.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_dialog.h"
#include "ui/donations/donation_form.h"
#include "ui/donations/donation_tables.h"
#include "ui/traces/trace_dialog.h"
#include "ui/widgets/formats.h"
#include "ui/widgets/search_field.h"

#include <QTabWidget>

namespace diwan {

DonationsPage::DonationsPage(const Desk& desk)
    : DeskPage(desk, "donations", tr("Donations"), tr("Every gift, with its receipt"))
    , m_tabs(makeTabs("donationTabs", tr("Donations and messages")))
{
    follow<DonationsRecorded, NoticesChanged>();
    addButton({"importDonations", tr("Import…"), Icon::Import, [this] { importFile(); }});
    addButton({"newDonation", tr("New donation"), Icon::Plus, [this] { newDonation(); }}, ButtonKind::Primary)
        ->setShortcut(QKeySequence::New);
    m_tabs->addTab(makeDonations(), tr("Gifts"));
    m_tabs->addTab(makeMessages(), tr("Messages"));
    body().addWidget(m_tabs, 1);
    filterChanged();
    // Not from refresh(): another page may ask for a fund before this one has been shown.
    desk.caller.latest(
        m_readingFunds, this, services().donationRegister.funds(),
        [this](const QStringList& funds) {
            offerChoices(m_fund, QList<Choice>{{{}, tr("All funds")}} + DeskWords::funds(funds));
        },
        errorToBanner());
}

QWidget* DonationsPage::makeDonations()
{
    const auto changed = [this](const QString&) { filterChanged(); };
    m_search = new SearchField("donationSearch", tr("Donor or receipt"), changed);
    m_fund = makeChoice("fundFilter", tr("Fund"), {{{}, tr("All funds")}}, changed);
    m_period = makeChoice("periodFilter", tr("Period"),
                          {{{}, tr("All time")},
                           {"1", tr("Today")},
                           {"7", tr("Last 7 days")},
                           {"30", tr("Last 30 days")},
                           {"365", tr("Last 365 days")}},
                          changed);
    m_totals = new Label({}, TextRole::Muted);
    m_totals->selectable()->setObjectName("donationTotals");
    m_donations = new PagedTable(desk().caller,
                                 TableSpec<ListedDonation>{.name = "donationTable",
                                                           .accessibleName = tr("Donations"),
                                                           .columns = DonationTables::donationColumns(),
                                                           .key = &ListedDonation::receipt,
                                                           .load = [this](const PageRequest& page) {
                                                               return services().donationRegister.list(filter(), page);
                                                           }});
    m_donations->sortBy("date", Qt::DescendingOrder);
    const auto openTrace = [this] {
        if (const ListedDonation* donation = m_donations->current())
            (new TraceDialog(desk(), {.receipt = donation->receipt}, this))->open();
    };
    QPushButton* trace = makeButton({"openDonationTrace", tr("Open trace"), Icon::Search, openTrace});
    trace->setEnabled(false);
    m_donations->onCurrent([trace](const ListedDonation* donation) { trace->setEnabled(donation != nullptr); });
    m_donations->onActivated([openTrace](const ListedDonation&) { openTrace(); });
    QWidget* panel = underFilters({m_search, m_fund, m_period, nullptr, trace}, m_donations);
    panel->layout()->addWidget(m_totals);
    return panel;
}

QWidget* DonationsPage::makeMessages()
{
    const auto changed = [this](const QString&) { m_messages->reload(); };
    m_messageSearch = new SearchField("messageSearch", tr("Recipient or receipt"), changed);
    m_messageStatus = makeChoice("messageFilter", tr("Status"),
                                 {{{}, tr("All messages")}, {"trouble", tr("Failed or unknown")}}, changed);
    m_resend = makeButton({"resend", tr("Send again"), Icon::Refresh, [this] { resend(); }});
    m_resend->setEnabled(false);
    const QList troubled{NoticeStatus::Failed, NoticeStatus::Unknown};
    const auto load = [this, troubled](const PageRequest& page) {
        const bool showsAll = m_messageStatus->currentIndex() == 0;
        return services().notices.list({showsAll ? QList<NoticeStatus>() : troubled, m_messageSearch->query()}, page);
    };
    m_messages = new PagedTable(
        desk().caller,
        TableSpec<NoticeRow>{
            .name = "messageTable",
            .accessibleName = tr("Messages"),
            .columns = DonationTables::messageColumns(),
            .key = [](const NoticeRow& row) { return QString::number(row.id.value); },
            .load = load,
            .empty = {Icon::Donations, tr("No messages"),
                      tr("Receipts and notices to those who gave an e-mail address or phone number appear here.")}});
    m_messages->sortBy("id", Qt::DescendingOrder);
    m_messages->onCurrent(
        [this, troubled](const NoticeRow* row) { m_resend->setEnabled(row && troubled.contains(row->status)); });
    return underFilters({m_messageSearch, m_messageStatus, nullptr, m_resend}, m_messages);
}

DonationFilter DonationsPage::filter() const
{
    const int days = m_period->currentData().toInt();
    return {.text = m_search->query(),
            .fund = m_fund->currentData().toString(),
            .from = days == 0 ? QString() : isoText(desk().today().addDays(1 - days))};
}

void DonationsPage::filterChanged()
{
    const DonationFilter shown = filter();
    const EmptyMessage none{Icon::Donations,
                            tr("No donations yet"),
                            tr("Take one now, or import a file of past gifts."),
                            {"firstDonation", tr("New donation"), Icon::Plus, [this] { newDonation(); }}};
    m_donations->setEmptyMessage((shown.text + shown.fund + shown.from).isEmpty() ? none : DeskWords::noMatch());
    m_donations->reload();
    m_readingTotals.drop();
    if (isVisible())
        readTotals();
}

void DonationsPage::refresh()
{
    m_donations->refresh();
    m_messages->refresh();
    readTotals();
}

void DonationsPage::readTotals()
{
    reread(m_readingTotals, services().donationRegister.totals(filter()), [this](const DonationTotals& sum) {
        const QString count = DeskWords::gifts(sum.count);
        m_totals->setText(sum.count == 0 ? count : tr("%1: %2").arg(count, formatTotals(sum.totals)));
    });
}

void DonationsPage::focusOn(const Focus& focus)
{
    const bool wantsMessages = focus.value("tab") == "messages";
    m_tabs->setCurrentIndex(wantsMessages ? 1 : 0);
    chooseValue(m_messageStatus, wantsMessages ? QString("trouble") : QString());
    m_search->search(focus.value("search"));
    chooseValue(m_fund, focus.value("fund"));
    chooseValue(m_period, focus.value("days"));
    if (focus.contains("new"))
        newDonation();
}

// A second click before the form has opened replaces the first, so that only one form opens.
void DonationsPage::withFunds(const std::function<void(const QStringList&)>& open)
{
    desk().caller.latest(m_openingForm, this, services().donationRegister.funds(), open, errorToBanner());
}

void DonationsPage::newDonation()
{
    const auto onTaken = [this](const Receipt& receipt) {
        if (receipt.isPending())
            return announce(tr("%1: %2").arg(formatMoney(receipt.amount), whyNotCompleted({}).summary()),
                            Tone::Warning);
        announce(tr("%1 was recorded. Its receipt is %2.").arg(formatMoney(receipt.amount), receipt.number));
        m_donations->select(receipt.number);
    };
    withFunds([this, onTaken](const QStringList& funds) { (new DonationForm(desk(), funds, onTaken, this))->open(); });
}

void DonationsPage::importFile()
{
    withFunds([this](const QStringList& funds) {
        const auto addFields = [this, funds](FormDialog& form) {
            form.addChoice("fund", tr("Fund"),
                           QList<Choice>{{{}, tr("As each row says, or else Sadaqah")}} + DeskWords::funds(funds));
            form.addCheck("charge", tr("Collect each row by card"));
            form.setFieldVisible("charge", services().payments.takesCards());
        };
        const auto import = [this](const FormDialog& form, ImportRequest file) {
            return services().donationImports.import({std::move(file), form.value("fund"), form.isChecked("charge")});
        };
        const auto stakesOf = [](const FormDialog& form, const ImportReport& report) {
            ImportStakes stakes;
            if (!form.value("fund").isEmpty())
                stakes.warnings += tr("Every row goes to the %1 fund.").arg(DeskWords::fund(form.value("fund")));
            if (form.isChecked("charge")) {
                stakes.warnings += tr("Each of these donors' cards will be charged.");
                stakes.button = report.imported == 1 ? tr("Charge 1 card")
                                                     : tr("Charge %1 cards").arg(formatCount(report.imported));
            }
            return stakes;
        };
        const ImportForm form{tr("Import donations"),
                              tr("A CSV file with a row for each gift. Only the amount is required."),
                              donationFields(),
                              addFields,
                              import,
                              stakesOf};
        (new ImportDialog(desk(), form, *this))->open();
    });
}

void DonationsPage::resend()
{
    if (const NoticeRow* row = m_messages->current()) {
        act(m_resend, services().notices.retry(row->id), [this](const RetryReport& done) {
            announce(done.sent > 0 ? tr("The message was sent.") : tr("The message failed again."),
                     done.sent > 0 ? Tone::Success : Tone::Warning);
        });
    }
}

} // namespace diwan
