#include "ui/shell/shortcuts_sheet.h"

#include "models/language/language.h"
#include "ui/widgets/card.h"

#include <QGridLayout>

namespace diwan {

namespace {

QString textOf(const QList<QKeySequence>& keys)
{
    const QString first = keys.first().toString(QKeySequence::NativeText);
    return isolated(keys.size() == 1 ? first : first + u" – "_qs + keys.last().toString(QKeySequence::NativeText));
}

} // namespace

QList<ShortcutsSheet::Section> ShortcutsSheet::sections()
{
    const auto ctrl = [](Qt::Key key) { return QKeySequence(Qt::CTRL | key); };
    QList<QKeySequence> pages;
    for (int page = 1; page <= 10; ++page)
        pages += ctrl(Qt::Key(Qt::Key_0 + (page % 10)));
    return {{tr("Anywhere"),
             {{{ctrl(Qt::Key_K)}, tr("Search and commands")},
              {pages, tr("The pages, from the top")},
              {{ctrl(Qt::Key_Comma)}, tr("Settings")},
              {{Qt::Key_F1}, tr("The manual, at this screen")},
              {{ctrl(Qt::Key_Slash)}, tr("This list")},
              {{ctrl(Qt::Key_L)}, tr("Lock, or switch operator")},
              {{ctrl(Qt::Key_Q)}, tr("Quit")}}},
            {tr("On a page"),
             {{{QKeySequence::New}, tr("A new donation, contract or entry")},
              {{ctrl(Qt::Key_B)}, tr("A batch of donations")},
              {{QKeySequence::Find}, tr("The search box")},
              {{QKeySequence::Save}, tr("Apply the changed settings")},
              {{ctrl(Qt::Key_Tab)}, tr("The next tab")}}},
            {tr("In a table or on a chart"),
             {{{Qt::Key_Return}, tr("Open the row, or the chart's numbers")},
              {{ctrl(Qt::Key_E)}, tr("Export the table")},
              {{Qt::Key_Menu}, tr("Sort, and choose the columns")},
              {{Qt::Key_Space}, tr("Tick a row, where it can be")}}},
            {tr("In a form"),
             {{{Qt::Key_Tab}, tr("The next field")},
              {{Qt::Key_Return}, tr("Send it")},
              {{Qt::Key_Escape}, tr("Close it, or go back")}}}};
}

ShortcutsSheet::ShortcutsSheet(QWidget* parent)
    : SheetDialog("shortcutsSheet", tr("Keyboard shortcuts"), {28 * space::control, 16 * space::control}, parent)
{
    auto* cards = new QGridLayout;
    cards->setSpacing(space::medium);
    for (const Section& section : sections()) {
        auto* rows = new QGridLayout;
        rows->setHorizontalSpacing(space::medium);
        rows->setColumnStretch(0, 1);
        for (const Shortcut& shortcut : section.shortcuts) {
            const int row = rows->rowCount();
            rows->addWidget(new Label(shortcut.effect), row, 0);
            rows->addWidget(new Label(textOf(shortcut.keys), TextRole::Strong), row, 1, Qt::AlignTrailing);
        }
        auto* card = new Card(section.title);
        card->body().addLayout(rows);
        card->body().addStretch();
        cards->addWidget(card, cards->count() / 2, cards->count() % 2);
    }
    cards->setColumnStretch(0, 1);
    cards->setColumnStretch(1, 1);
    body().addLayout(cards);
}

} // namespace diwan
