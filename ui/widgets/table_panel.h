// The part of a PagedTable that does not depend on its type of row: the view, its place, and what it shows when empty.
#pragma once

#include "ui/widgets/empty_state.h"
#include "ui/widgets/paged_model.h"

class QTableView;

namespace diwan {

class ColumnLayout;

class TablePanel : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::TablePanel)

public:
    /// Reads again, keeping the rows in view and the selection. Calls never pile up, and while the table is hidden the
    /// read waits until it is shown. Nothing is read before the first refresh() or reload().
    void refresh();

    /// Reads from the top: for when the filter that the loader uses has changed.
    void reload();

    /// A click on a heading goes from ascending to descending to the list's natural order, which an empty key names.
    void sortBy(const QString& sortKey, Qt::SortOrder order);

    void setEmptyMessage(const EmptyMessage& message);
    void select(const QString& key); ///< Now, or as soon as that row is loaded. An empty key selects nothing.
    void selectFirstRowByDefault(); ///< For a table beside a pane of details.
    void onLoaded(std::function<void(qint64 total)> callback) { m_onLoaded = std::move(callback); }

    [[nodiscard]] qint64 total() const { return m_model->total(); }
    [[nodiscard]] PagedModel& model() const { return *m_model; }
    [[nodiscard]] QTableView& view() const { return *m_view; }

    /// If given, it exports the table to a file in place of the columns that are shown, and gives the number of rows.
    std::function<Task<qint64>(const QString& file)> save;

protected:
    using RowCallback = std::function<void(const std::any&)>;

    TablePanel(Caller& caller, const QString& name, const QString& accessibleName, PagedModel::Source source,
               QWidget* parent);

    [[nodiscard]] const std::any& currentValue() const { return m_current; }
    void setCurrentCallback(RowCallback callback) { m_onCurrent = std::move(callback); }
    void setActivatedCallback(RowCallback callback) { m_onActivated = std::move(callback); }

    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Read { None, Refresh, Reload };

    void setUpView();
    void setUpMenu();
    [[nodiscard]] QRect roomiestHeading() const;
    void fillSortMenu(QMenu& menu);
    void recallOrder();
    void request(Read read);
    void reportRowsInView();
    void notePlace();
    [[nodiscard]] int placeToHold() const;
    void showLoaded();
    void showFailure(const QString& reason);
    void restoreSelection();
    void takeSelection();
    void setCurrent(const PagedModel::Entry* entry);
    void cycleOrder(int column);
    void chooseOrder(const QString& sortKey, Qt::SortOrder order);
    void showOrder();

    PagedModel* m_model;
    QTableView* m_view;
    EmptyState* m_empty = new EmptyState;
    ColumnLayout* m_columns = nullptr;
    EmptyMessage m_emptyMessage;
    RowCallback m_onCurrent;
    RowCallback m_onActivated;
    std::function<void(qint64)> m_onLoaded;

    Read m_deferred = Read::None;
    QString m_topKey;
    int m_rowsBefore = 0;
    QString m_currentKey;
    std::any m_current;
    bool m_hasBeenShown = false;
    bool m_isUpdating = false;
    bool m_isReloading = false;
    bool m_awaitsSelectedRow = false;
    bool m_selectsFirstRow = false;
};

} // namespace diwan
