#include "ui/shell/about_dialog.h"

#include "ui/desk/desk_page.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/details_grid.h"

#include <QGridLayout>
#include <QPlainTextEdit>
#include <QTabWidget>

namespace diwan {

AboutDialog::AboutDialog(const QList<Place>& places, QWidget* parent)
    : QDialog(parent)
{
    nameControl(this, "aboutDialog", tr("About Diwan"));
    setWindowTitle(tr("About Diwan"));
    setAttribute(Qt::WA_DeleteOnClose);

    auto* version = new Label(tr("Version %1").arg(QCoreApplication::applicationVersion()), TextRole::Muted);
    version->setObjectName("version");
    QHBoxLayout* brand = makeRow({new IconView(Icon::Logo, 48)}, space::medium);
    brand->addLayout(makeColumn({new Label(tr("Diwan"), TextRole::Title), version}, 2), 1);

    QTabWidget* tabs = makeTabs("aboutTabs", tr("About Diwan"));
    tabs->addTab(makeFacts(places), tr("This installation"));
    tabs->addTab(makeLibraries(), tr("Built with"));
    tabs->addTab(makeLicence(), tr("Licence"));

    QVBoxLayout* column = makeColumn({tabs}, space::medium);
    column->insertLayout(0, brand);
    column->addLayout(makeRow({nullptr, makeButton({"closeAbout", tr("Close"), Icon::None, [this] { reject(); }})}));
    column->setContentsMargins(space::large, space::large, space::large, space::medium);
    setLayout(column);
    resize(22 * space::control, 16 * space::control);
}

QWidget* AboutDialog::makeFacts(const QList<Place>& places)
{
    QList<Detail> details{{tr("System"), About::system()}};
    for (const Place& place : places)
        details += Detail{place.caption, place.path};
    auto* grid = new DetailsGrid("aboutFacts");
    grid->setDetails(details);
    auto* page = new QWidget;
    page->setLayout(
        makeColumn({grid, (new Label(About::notice(), TextRole::Muted))->wrapped(), nullptr}, space::large));
    page->setContentsMargins(0, space::medium, 0, 0);
    return page;
}

QWidget* AboutDialog::makeLibraries()
{
    auto* page = new QWidget;
    page->setObjectName("aboutLibraries");
    auto* grid = new QGridLayout(page);
    grid->setContentsMargins(0, space::medium, 0, 0);
    grid->setHorizontalSpacing(space::medium);
    grid->setVerticalSpacing(space::tight);
    int row = 0;
    for (const Library& library : About::libraries()) {
        grid->addWidget(new Label(library.name, TextRole::Strong), row, 0);
        grid->addWidget(new Label(library.use, TextRole::Muted), row, 1);
        grid->addWidget(new Label(library.licence), row++, 2);
    }
    grid->setRowStretch(row, 1);
    return page;
}

QWidget* AboutDialog::makeLicence()
{
    auto* text = new QPlainTextEdit(About::licenceText());
    nameControl(text, "licenceText", tr("Licence"));
    text->setReadOnly(true);
    text->setFont(Theme::font(TextRole::Code));
    text->setLayoutDirection(Qt::LeftToRight);
    return text;
}

} // namespace diwan
