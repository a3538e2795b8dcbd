#include "ui/donations/messages_tab.h"

#include "models/formats/formats.h"
#include "ui/donations/donation_tables.h"
#include "ui/donations/receipt_forms.h"
#include "ui/widgets/card.h"
#include "ui/widgets/row_buttons.h"
#include "ui/widgets/scroll_pane.h"
#include "ui/widgets/search_field.h"

namespace diwan {

namespace {
QList<NoticeStatus> troubledStatuses()
{
    return {NoticeStatus::Failed, NoticeStatus::Unknown};
}
} // namespace

MessagesTab::MessagesTab(DeskPage& page)
    : DonationTab(page, "messagesTab")
    , m_search(
          new SearchField("messageSearch", tr("Recipient or receipt"), [this](const QString&) { m_table->reload(); }))
    , m_status(makeFilter("messageFilter", tr("Status"),
                          {{{}, tr("All messages")}, {"trouble", tr("Failed or unknown")}},
                          [this](const QString&) { m_table->reload(); }))
    , m_table(new PagedTable(desk().caller, tableSpec()))
    , m_message(new Card)
{
    m_table->sortBy("id", Qt::DescendingOrder);
    RowButtons<NoticeRow> buttons(m_table, std::bind_front(&MessagesTab::showMessage, this));
    m_resend = buttons.add("resend", tr("Send again"), std::bind_front(&MessagesTab::resend, this),
                           [](const NoticeRow& row) { return troubledStatuses().contains(row.status); });
    QPushButton* wording =
        makeButton({"editWording", tr("Wording…"), Icon::None, [&page] { WordingForm::openOn(page); }});

    m_fate->selectable()->setObjectName("messageFate");
    m_text->selectable()->setObjectName("messageText");
    m_message->body().addWidget(makeScrollPane(makeColumn({m_fate, m_text, nullptr})));
    m_message->setFixedHeight(6 * space::control);
    m_message->hide();
    setLayout(makeColumn({underFilters({m_search, m_status, nullptr, m_resend, wording}, m_table), m_message}));
}

TableSpec<NoticeRow> MessagesTab::tableSpec() const
{
    const auto load = [this](const PageRequest& rows) {
        const bool showsAll = m_status->currentIndex() == 0;
        return services().notices.list({showsAll ? QList<NoticeStatus>() : troubledStatuses(), m_search->query()},
                                       rows);
    };
    return {.name = "messageTable",
            .accessibleName = tr("Messages"),
            .columns = DonationTables::messageColumns(),
            .key = [](const NoticeRow& row) { return QString::number(row.id.value); },
            .load = load,
            .empty = {Icon::Donations, tr("No messages"),
                      tr("Receipts and notices to those who gave an e-mail address or phone number appear here.")}};
}

void MessagesTab::focusOn(const Focus&)
{
    m_search->search({});
    chooseValue(m_status, "trouble");
}

void MessagesTab::showMessage(const NoticeRow* message)
{
    m_message->setVisible(message != nullptr);
    if (!message)
        return;
    QStringList fate{tr("To %1.").arg(message->address)};
    if (!message->attachment.isEmpty())
        fate += tr("With a PDF attached.");
    if (services().book.isSandbox && message->status == NoticeStatus::Sent)
        fate += tr("This is a sandbox, so it went nowhere.");
    if (!message->problem.isEmpty())
        fate += message->problem;
    if (message->retryAt.isValid())
        fate += tr("It will be tried again at %1.").arg(formatDateTime(message->retryAt));
    m_message->setTitle(message->title);
    m_fate->setText(fate.join(u' '));
    m_text->setText(message->body);
}

void MessagesTab::resend(const NoticeRow& message)
{
    page().act(m_resend, services().notices.retry(message.id), [this](const RetryReport& done) {
        page().announce(done.sent > 0 ? tr("The message was sent.") : tr("The message failed again."),
                        done.sent > 0 ? Tone::Success : Tone::Warning);
    });
}

} // namespace diwan
