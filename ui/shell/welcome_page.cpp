#include "ui/shell/welcome_page.h"

#include "services/folders/standard_folders.h"
#include "services/storage/book_location.h"
#include "ui/shell/window_menu.h"
#include "ui/widgets/card.h"
#include "ui/widgets/path_picker.h"

#include <QDir>

namespace diwan {

namespace {

ClickableCard* makeWayIn(const Action& action, const QString& explanation)
{
    auto* card = new ClickableCard;
    nameControl(card, action.name, action.text);
    card->setAccessibleDescription(explanation);
    card->onClicked(action.run);
    auto* icon = new IconView(action.icon, space::large);
    icon->setIcon(action.icon, Tone::Success);
    QVBoxLayout* column = makeColumn({(new Label(explanation, TextRole::Muted))->wrapped(), nullptr});
    column->insertLayout(0, makeRow({icon, new Label(action.text, TextRole::Heading), nullptr}));
    column->setContentsMargins(space::medium, space::medium, space::medium, space::medium);
    card->setLayout(column);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return card;
}

} // namespace

WelcomePage::WelcomePage(const Actions& actions, WindowMenu& menu)
    : m_open(actions.open)
{
    setObjectName("welcome");
    QHBoxLayout* brand = makeRow({new IconView(Icon::Logo, 56)}, space::medium);
    brand->addLayout(makeColumn({new Label(tr("Diwan"), TextRole::Figure),
                                 new Label(tr("Zakat, donations and murabaha contracts, with every cent accounted for"),
                                           TextRole::Muted)},
                                2),
                     1);
    QVBoxLayout* ways = makeColumn({}, space::medium);
    ways->addLayout(makeRow({makeWayIn({"tryDemo", tr("Try the demo"), Icon::Play, actions.tryDemo},
                                       tr("A made-up year with live traffic, and no set-up.")),
                             makeWayIn({"newBook", tr("New book"), Icon::Plus, actions.newBook},
                                       tr("One file that holds all of your institution's records."))},
                            space::medium));
    ways->addLayout(makeRow(
        {makeWayIn({"openBook", tr("Open"), Icon::Folder, [this] { chooseBook(); }}, tr("A book on this computer.")),
         makeWayIn({"connectBook", tr("Connect"), Icon::Server, actions.connect},
                   tr("A book that several desks share.")),
         makeWayIn({"restoreBook", tr("Restore"), Icon::Refresh, actions.restore},
                   tr("A book from one of its backups."))},
        space::medium));

    auto* content = new QWidget;
    content->setFixedWidth(27 * space::control);
    QVBoxLayout* column = makeColumn({}, space::large);
    column->addLayout(brand);
    column->addWidget(m_banner);
    column->addLayout(ways);
    m_recent->addWidget(m_recentHeading);
    column->addLayout(m_recent);
    content->setLayout(column);
    QVBoxLayout* page = makeColumn({nullptr, content, nullptr});
    page->addLayout(makeRow({nullptr, menu.newLanguageButton(), menu.newButton(), nullptr}));
    page->setContentsMargins(0, 0, 0, space::medium);
    page->setAlignment(content, Qt::AlignHCenter);
    setLayout(page);
    m_recentHeading->hide();
}

void WelcomePage::setRecentBooks(const QStringList& paths)
{
    while (m_recent->count() > 1)
        delete m_recent->itemAt(1)->widget();
    m_recentHeading->setHidden(paths.isEmpty());
    for (const QString& path : paths) {
        const QFileInfo file(path.section(u'?', 0, BookLocation::isAddress(path) ? 0 : -1));
        auto* card = new ClickableCard;
        nameControl(card, "recentBook" + QString::number(m_recent->count()), file.fileName());
        card->onClicked([this, path] { m_open(path); });
        QHBoxLayout* row = makeRow({new Label(file.fileName(), TextRole::Strong)}, space::medium);
        row->addWidget(new Label(QDir::toNativeSeparators(file.path()), TextRole::Muted), 1);
        row->setContentsMargins(space::medium, space::small, space::medium, space::small);
        card->setLayout(row);
        m_recent->addWidget(card);
    }
}

void WelcomePage::chooseBook()
{
    pickPath(*this,
             {PathKind::ExistingFile, tr("Open a book"), booksFolder(), tr("Diwan books (*.diwan);;All files (*)")},
             m_open);
}

} // namespace diwan
