#include "ui/widgets/table_panel.h"

#include "ui/widgets/cell_delegate.h"
#include "ui/widgets/column_layout.h"
#include "ui/widgets/painting.h"

#include <QHeaderView>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QTableView>

namespace diwan {

TablePanel::TablePanel(Caller& caller, const QString& name, const QString& accessibleName, PagedModel::Source source,
                       QWidget* parent)
    : QWidget(parent)
    , m_model(new PagedModel(caller, std::move(source), this))
    , m_view(new QTableView)
    , m_emptyMessage{.title = tr("Nothing to show")}
{
    setObjectName(name);
    m_model->setObjectName(name);
    nameControl(m_view, name + "View", accessibleName);
    setFocusProxy(m_view);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
    QVBoxLayout* column = makeColumn({m_view, m_empty}, 0);
    column->setContentsMargins(space::small, space::tight, space::small, space::tight);
    setLayout(column);
    m_empty->hide();
    setUpView();
    setUpMenu();
    m_columns->measure();

    connect(m_model, &PagedModel::aboutToLoad, this, &TablePanel::notePlace);
    connect(m_model, &PagedModel::loaded, this, &TablePanel::showLoaded);
    connect(m_model, &PagedModel::failed, this, &TablePanel::showFailure);
    connect(m_view->verticalScrollBar(), &QScrollBar::valueChanged, this, &TablePanel::reportRowsInView);
    connect(m_view->horizontalHeader(), &QHeaderView::sectionClicked, this, &TablePanel::cycleOrder);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this, &TablePanel::takeSelection);
    connect(m_view, &QTableView::activated, this, [this](const QModelIndex& index) {
        if (const PagedModel::Entry* entry = m_model->entryAt(index.row()); entry && m_onActivated)
            m_onActivated(std::any(entry->row));
    });
}

void TablePanel::setUpView()
{
    m_view->setModel(m_model);
    m_columns = new ColumnLayout(*m_view, *m_model);
    m_view->setItemDelegate(new CellDelegate(*m_model, m_view));
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setShowGrid(false);
    m_view->setTabKeyNavigation(false);
    m_view->setSelectionBehavior(QAbstractItemView::SelectRows);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);
    m_view->setVerticalScrollMode(QAbstractItemView::ScrollPerItem);
    m_view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_view->verticalHeader()->hide();
    m_view->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    m_view->verticalHeader()->setDefaultSectionSize(std::max(space::control, fontMetrics().height() + space::small));
    m_view->viewport()->installEventFilter(this);
    m_view->installEventFilter(this);

    QHeaderView* header = m_view->horizontalHeader();
    QFont font = Theme::font(TextRole::Caption);
    font.setWeight(QFont::Medium);
    header->setFont(font);
    header->setHighlightSections(false);
    header->setSortIndicatorShown(true);
    showOrder();
}

void TablePanel::refresh()
{
    request(Read::Refresh);
}

void TablePanel::reload()
{
    request(Read::Reload);
}

void TablePanel::request(Read read)
{
    m_deferred = std::max(m_deferred, read);
    if (!isVisible())
        return;
    const Read due = std::exchange(m_deferred, Read::None);
    if (due == Read::Refresh) {
        m_model->refresh();
    } else if (due == Read::Reload) {
        m_isReloading = true;
        m_model->restart();
    }
}

void TablePanel::showEvent(QShowEvent*)
{
    if (!std::exchange(m_hasBeenShown, true)) {
        m_columns->recall();
        recallOrder();
    }
    // A page or a tab asks for a refresh just after it is shown, and one read of the book must serve both.
    const Qt::ConnectionType when = m_model->source().loadNow ? Qt::DirectConnection : Qt::QueuedConnection;
    QMetaObject::invokeMethod(this, [this] { request(Read::None); }, when);
}

void TablePanel::setEmptyMessage(const EmptyMessage& message)
{
    m_emptyMessage = message;
}

void TablePanel::select(const QString& key)
{
    m_currentKey = key;
    m_awaitsSelectedRow = false;
    restoreSelection();
    if (m_model->rowOf(key) < 0 && m_current.has_value()) {
        setCurrent(nullptr);
        m_currentKey = key;
    }
}

void TablePanel::selectFirstRowByDefault()
{
    m_selectsFirstRow = true;
}

void TablePanel::reportRowsInView()
{
    if (m_isUpdating || m_isReloading)
        return;
    const int first = m_view->verticalScrollBar()->value();
    m_model->setRowsInView(first,
                           first + (m_view->viewport()->height() / m_view->verticalHeader()->defaultSectionSize()));
}

// At the very top the view follows new rows; anywhere else it holds still for the reader.
void TablePanel::notePlace()
{
    m_isUpdating = true;
    const int top = m_view->verticalScrollBar()->value();
    const PagedModel::Entry* entry = m_model->entryAt(top);
    m_topKey = top > 0 && entry ? entry->key : QString();
    m_rowsBefore = m_model->rowCount();
}

int TablePanel::placeToHold() const
{
    const int top = m_view->verticalScrollBar()->value();
    if (m_topKey.isEmpty())
        return top;
    // A row that has left the pages just read was most likely pushed there by all the new ones.
    const int found = m_model->rowOf(m_topKey);
    return found >= 0 ? found : top + std::max(0, m_model->rowCount() - m_rowsBefore);
}

void TablePanel::showLoaded()
{
    const bool isEmpty = m_model->rowCount() == 0;
    if (isEmpty)
        m_empty->setMessage(m_emptyMessage);
    m_view->setHidden(isEmpty);
    m_empty->setHidden(!isEmpty);

    const bool wasReloaded = std::exchange(m_isReloading, false);
    if (const int top = wasReloaded ? 0 : placeToHold(); top != m_view->verticalScrollBar()->value()) {
        m_view->doItemsLayout();
        m_view->verticalScrollBar()->setValue(top);
    }
    m_columns->measure();
    m_view->viewport()->update();
    m_isUpdating = false;
    reportRowsInView();

    // A row that is not loaded may only have been pushed out of sight, unless the whole list is here to say otherwise.
    const bool holdsAll = isEmpty || (m_model->entryAt(0) && m_model->entryAt(m_model->rowCount() - 1));
    if (m_current.has_value() && (wasReloaded || holdsAll) && m_model->rowOf(m_currentKey) < 0)
        setCurrent(nullptr);
    if (const PagedModel::Entry* first = m_model->entryAt(0); first && m_selectsFirstRow && m_currentKey.isEmpty())
        m_currentKey = first->key;
    if (m_awaitsSelectedRow)
        takeSelection();
    else
        restoreSelection();
    if (m_onLoaded)
        m_onLoaded(total());
}

void TablePanel::showFailure(const QString& reason)
{
    m_empty->setMessage({Icon::Error,
                         tr("This list could not be read"),
                         reason,
                         {"retry", tr("Try again"), Icon::Refresh, [this] { refresh(); }}},
                        Tone::Error);
    // Hiding the view resizes it, which must not start the same read again.
    const QScopedValueRollback updating(m_isUpdating, true);
    m_view->hide();
    m_empty->show();
}

void TablePanel::restoreSelection()
{
    const int row = m_currentKey.isEmpty() ? -1 : m_model->rowOf(m_currentKey);
    {
        const QScopedValueRollback updating(m_isUpdating, true);
        m_view->setAutoScroll(false);
        if (row < 0) {
            m_view->clearSelection();
        } else {
            m_view->selectionModel()->setCurrentIndex(m_model->index(row, std::max(0, m_view->currentIndex().column())),
                                                      QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        }
        m_view->setAutoScroll(true);
    }
    if (row >= 0)
        setCurrent(m_model->entryAt(row));
}

void TablePanel::takeSelection()
{
    if (m_isUpdating)
        return;
    const QItemSelection selection = m_view->selectionModel()->selection();
    const PagedModel::Entry* entry = selection.isEmpty() ? nullptr : m_model->entryAt(selection.first().top());
    m_awaitsSelectedRow = !selection.isEmpty() && !entry;
    setCurrent(entry);
}

void TablePanel::setCurrent(const PagedModel::Entry* entry)
{
    m_currentKey = entry ? entry->key : QString();
    m_current = entry ? entry->row : std::any();
    if (m_onCurrent)
        m_onCurrent(std::any(m_current));
}

bool TablePanel::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() == QEvent::Resize && watched != m_view) {
        m_columns->layOut();
        reportRowsInView();
    } else if (event->type() == QEvent::FocusIn || event->type() == QEvent::FocusOut) {
        update();
    }
    return false;
}

void TablePanel::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::current();
    QPainter painter(this);
    drawPanel(painter, rect(), theme.surface, showsFocus(*m_view) ? theme.accent : theme.border, space::small);
}

} // namespace diwan
