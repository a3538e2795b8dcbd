#include "ui/shell/command_palette.h"

#include "models/formats/formats.h"
#include "models/formats/typed_text.h"
#include "models/keys/search_text.h"
#include "services/contracts/portfolio_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donor_service.h"
#include "ui/desk/desk_words.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QRegularExpression>
#include <QTreeWidget>

namespace diwan {

namespace {

constexpr int mostOfAKind = 6;
constexpr qsizetype shortestSearch = 2;

QString joined(QStringList parts)
{
    parts.removeAll(QString());
    std::ranges::transform(parts, parts.begin(), isolated);
    return parts.join(u" · ");
}

/// Lower is better: the title begins with the text, holds all its words, or does so with its place.
std::optional<int> rankOf(const WindowCommand& command, const QString& wanted)
{
    const QString title = searchText(command.title);
    const auto holdsAll = [words = wanted.split(u' ')](const QString& text) {
        return std::ranges::all_of(words, [&text](const QString& word) { return text.contains(word); });
    };
    if (title.startsWith(wanted))
        return 0;
    if (holdsAll(title))
        return 1;
    return holdsAll(title + u' ' + searchText(command.place)) ? std::optional(2) : std::nullopt;
}

} // namespace

CommandPalette::CommandPalette(const Desk& desk, QList<WindowCommand> commands, QWidget* parent)
    : QDialog(parent)
    , m_desk(desk)
    , m_commands(std::move(commands))
    , m_text(new QLineEdit)
    , m_list(new QTreeWidget)
{
    nameControl(this, "palette", tr("Search and commands"));
    setWindowTitle(accessibleName());
    setAttribute(Qt::WA_DeleteOnClose);
    nameControl(m_text, "paletteText", accessibleName());
    m_text->setPlaceholderText(tr("A page, a command, a donor, a receipt, a contract or a trace"));
    m_text->addAction(themedIcon(Icon::Search), QLineEdit::LeadingPosition);
    m_text->setMaxLength(200);
    m_text->installEventFilter(this);
    nameControl(m_list, "paletteList", tr("What was found"));
    m_list->setColumnCount(2);
    m_list->setHeaderHidden(true);
    m_list->setRootIsDecorated(false);
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->header()->setSectionResizeMode(QHeaderView::Stretch);
    m_note->setObjectName("paletteNote");

    QVBoxLayout* column = makeColumn({m_text, m_list, m_note});
    column->setContentsMargins(space::medium, space::medium, space::medium, space::small);
    setLayout(column);
    resize(22 * space::control, 14 * space::control);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(200));
    connect(&m_pause, &QTimer::timeout, this, &CommandPalette::searchBook);
    connect(m_text, &QLineEdit::textChanged, this, &CommandPalette::matchCommands);
    connect(m_text, &QLineEdit::returnPressed, this, &CommandPalette::runCurrent);
    connect(m_list, &QTreeWidget::itemClicked, this, &CommandPalette::runCurrent);
    connect(m_list, &QTreeWidget::itemActivated, this, &CommandPalette::runCurrent);
    matchCommands();
}

// What was found for the earlier text goes at once, so that Enter never opens it for this one.
void CommandPalette::matchCommands()
{
    for (Latest& search : m_searches)
        search.drop();
    m_found = {};
    m_fault.clear();
    m_list->clear();
    const QString typed = m_text->text().trimmed();
    typed.size() < shortestSearch ? m_pause.stop() : m_pause.start();

    const QString wanted = searchText(typed);
    std::multimap<int, WindowCommand> ranked;
    for (const WindowCommand& command : std::as_const(m_commands)) {
        if (const std::optional<int> rank = rankOf(command, wanted))
            ranked.emplace(*rank, command);
    }
    QList<WindowCommand> matching;
    for (const auto& [rank, command] : ranked)
        matching += command;
    showGroup(Commands, wanted.isEmpty() && !typed.isEmpty() ? QList<WindowCommand>() : matching);
}

void CommandPalette::searchBook()
{
    static const QRegularExpression traceId(R"(\A[0-9a-fA-F]{16}\z)");
    const QString typed = plainDigits(m_text->text()).trimmed();
    if (typed.isEmpty())
        return showGroup(Donors, {});
    const Services& services = m_desk.services;
    const auto goTo = [this](const QString& page, const Focus& focus) {
        return [go = m_desk.go, page, focus] { go(page, focus); };
    };
    if (typed.contains(traceId))
        showGroup(Traces, {{tr("Trace %1").arg(typed), {}, Icon::Audit, goTo("audit", {{"trace", typed}})}});
    if (typed.front().isDigit()) {
        offer<ListedDonation>(Receipts, services.donationRegister.list({.text = typed}, {.limit = mostOfAKind}),
                              [goTo](const ListedDonation& gift) -> WindowCommand {
                                  return {tr("Receipt %1").arg(gift.receipt),
                                          joined({DeskWords::donor(gift.donor), formatMoney(gift.amount)}),
                                          Icon::Donations,
                                          goTo("donations", {{"tab", "gifts"}, {"search", gift.receipt}})};
                              });
    }
    offer<ContractView>(Contracts, services.portfolio.list({.text = typed}, {.limit = mostOfAKind}),
                        [goTo](const ContractView& view) -> WindowCommand {
                            const Contract& contract = view.contract;
                            return {tr("Contract %1").arg(contract.number), joined({contract.customer, contract.asset}),
                                    Icon::Contracts, goTo("contracts", {{"contract", contract.number}})};
                        });
    offer<Donor>(
        Donors, services.donors.search(typed, {.limit = mostOfAKind}), [goTo](const Donor& donor) -> WindowCommand {
            const Person& person = donor.contact.person;
            const QString search = QString(person.name + u' ' + person.email).trimmed();
            return {DeskWords::donor(person.name), joined({tr("Donor"), person.email, person.phone}), Icon::Person,
                    goTo("donations", {{"tab", "donors"},
                                       {"search", search.isEmpty() ? person.phone : search},
                                       {"donor", QString::number(donor.contact.id.value)}})};
        });
}

template <typename Row>
void CommandPalette::offer(Group group, Task<Page<Row>> search, std::function<WindowCommand(const Row&)> commandOf)
{
    m_desk.caller.latest(
        m_searches.at(group), this, std::move(search),
        [this, group, commandOf = std::move(commandOf)](const Page<Row>& page) {
            QList<WindowCommand> found;
            std::ranges::transform(page.rows, std::back_inserter(found), commandOf);
            showGroup(group, found);
        },
        [this, group](const Error& error) {
            m_fault = error.summary();
            showGroup(group, {});
        });
}

QList<WindowCommand> CommandPalette::listed() const
{
    return std::accumulate(m_found.begin(), m_found.end(), QList<WindowCommand>());
}

bool CommandPalette::isSearching() const
{
    return m_pause.isActive() || std::ranges::any_of(m_searches, &Latest::isPending);
}

// Rows are put in around the current one, which the operator may be about to choose.
void CommandPalette::showGroup(Group group, QList<WindowCommand> found)
{
    int row = 0;
    for (const QList<WindowCommand>& above : std::span(m_found).first(group))
        row += int(above.size());
    for (const WindowCommand& command : std::as_const(found)) {
        auto* item = new QTreeWidgetItem({command.title, command.place});
        // As a picture, since a themed icon takes the colour of a primary button's when it is selected.
        item->setIcon(0, themedIcon(command.icon).pixmap(QSize(space::medium, space::medium), devicePixelRatioF()));
        item->setSizeHint(0, {0, space::control});
        item->setForeground(1, Theme::current().muted);
        m_list->insertTopLevelItem(row++, item);
    }
    m_found.at(group) = std::move(found);
    if (!m_list->currentItem())
        m_list->setCurrentItem(m_list->topLevelItem(0));
    m_note->setText(!m_fault.isEmpty()      ? m_fault
                    : m_list->currentItem() ? tr("The arrow keys choose, Enter opens, and Escape closes.")
                    : isSearching()         ? tr("Searching…")
                                            : tr("Nothing matches."));
}

void CommandPalette::runCurrent()
{
    const int row = m_list->indexOfTopLevelItem(m_list->currentItem());
    if (row < 0 || !isVisible())
        return;
    const std::function<void()> run = listed().at(row).run;
    accept();
    run();
}

bool CommandPalette::eventFilter(QObject* watched, QEvent* event)
{
    static const QList<int> listKeys{Qt::Key_Up, Qt::Key_Down, Qt::Key_PageUp, Qt::Key_PageDown};
    if (event->type() == QEvent::KeyPress && listKeys.contains(static_cast<QKeyEvent*>(event)->key()))
        return QCoreApplication::sendEvent(m_list, event);
    return QDialog::eventFilter(watched, event);
}

} // namespace diwan
