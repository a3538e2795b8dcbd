#include "ui/manual/manual_sheet.h"

#include "models/language/language.h"
#include "ui/manual/manual_view.h"
#include "ui/widgets/search_field.h"
#include "ui/widgets/side_list.h"

#include <QApplication>

namespace diwan {

void ManualSheet::openFor(QWidget& window)
{
    // A form in front would shut out any window but its own child.
    QWidget* form = QApplication::activeModalWidget();
    QWidget* parent = form ? form : &window;
    auto* sheet = dynamic_cast<ManualSheet*>(parent->findChild<QDialog*>("manualSheet", Qt::FindDirectChildrenOnly));
    if (!sheet || !sheet->isVisible())
        sheet = new ManualSheet(parent);
    sheet->show();
    sheet->m_view->turnTo(manualPageFor(window));
    sheet->m_view->setFocus();
    sheet->activateWindow();
}

ManualSheet::ManualSheet(QWidget* parent)
    : SheetDialog("manualSheet", tr("Manual"), {33 * space::control, 22 * space::control}, parent)
    , m_list(new SideList("manualPages", tr("Pages of the manual"),
                          [this](const QString& title) {
                              m_view->turnTo(std::ranges::find(m_pages, title, &ManualPage::title)->address);
                          }))
    , m_view(new ManualView([this](const QUrl& address) {
        const auto page = std::ranges::find(m_pages, address, &ManualPage::address);
        m_list->mark(page == m_pages.end() ? QString() : page->title);
        m_view->highlight(m_words);
    }))
{
    if (currentLanguage() != Language::English)
        setSubtitle(tr("The manual is in English."));
    nameControl(m_view, "manualText", tr("Manual"));
    addToHeader(
        new SearchField("manualSearch", tr("Search the manual"), std::bind_front(&ManualSheet::listPagesWith, this)));
    for (const ManualPage& page : std::as_const(m_pages))
        m_list->addItem(page.title);
    m_list->setFixedWidth(7 * space::control);
    body().addLayout(makeRow({m_list, m_view}, space::medium));
}

void ManualSheet::listPagesWith(const QString& words)
{
    m_words = words;
    std::optional<QUrl> best;
    qsizetype most = 0;
    for (int row = 0; row < m_pages.size(); ++row) {
        const QUrl& address = m_pages.at(row).address;
        const qsizetype found =
            words.isEmpty() ? 0 : manualText(address).simplified().count(words, Qt::CaseInsensitive);
        m_list->setRowHidden(row, !words.isEmpty() && found == 0);
        if (found > most)
            best = address;
        most = std::max(most, found);
    }
    if (!words.isEmpty() && !best)
        banner().showMessage(Tone::Info, tr("No page has these words."));
    else
        banner().hide();
    m_view->turnTo(best.value_or(m_view->page()));
}

} // namespace diwan
