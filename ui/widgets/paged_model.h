// An item model over a list too long to hold. It keeps a few pages near the rows in view, and has one read under way at
// most. PagedTable is its typed face.
#pragma once

#include "models/paging/page.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/table_columns.h"

#include <QAbstractTableModel>

#include <any>
#include <map>

namespace diwan {

class PagedModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int pageSize = 100;
    static constexpr size_t mostPages = 12;
    static constexpr int mostRows = 2'000'000; ///< A header view needs memory for each. Filters reach the rest.

    struct Source {
        QList<ColumnHeading> columns;
        std::function<Task<Page<std::any>>(PageRequest)> load;
        std::function<Page<std::any>(const PageRequest&)> loadNow; ///< In place of `load`, for rows in memory.
        std::function<QString(const std::any&)> key;
        std::function<Cell(const std::any&, int column)> cell;
    };

    struct Entry {
        std::any row;
        QString key;
        QList<Cell> cells;
    };

    PagedModel(Caller& caller, Source source, QObject* parent = nullptr);

    void setRowsInView(int first, int last); ///< Loads those that are missing.
    void refresh(); ///< Reads the rows in view again, after the read under way.
    void restart(); ///< For a new filter: drops the read under way, and reads from the top.
    void redraw(); ///< Makes the cells of the rows in hand again, with no read.
    void setOrder(const QString& sortKey, bool descending); ///< Takes effect at the next restart().

    [[nodiscard]] const QList<ColumnHeading>& columns() const { return m_source.columns; }
    [[nodiscard]] const Source& source() const { return m_source; }
    [[nodiscard]] const PageRequest& order() const { return m_order; }
    [[nodiscard]] const Entry* entryAt(int row) const; ///< Null unless it is loaded.
    [[nodiscard]] int rowOf(const QString& key) const; ///< -1 unless it is loaded.
    [[nodiscard]] qint64 total() const { return m_total; }
    [[nodiscard]] bool isLoading() const { return m_read.isPending(); }
    [[nodiscard]] size_t pagesHeld() const { return m_pages.size(); }

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

Q_SIGNALS:
    /// Around each arrival of rows, so that a view can keep its place.
    void aboutToLoad();
    void loaded();
    void failed(const QString& reason);

private:
    [[nodiscard]] QList<Cell> cellsOf(const std::any& row) const;
    void readNext();
    void read(int firstPage, int lastPage, bool replacesAll);
    void store(int firstPage, int lastPage, Page<std::any> page);
    void setRowCount(int count);

    Caller& m_caller;
    Source m_source;
    PageRequest m_order;
    std::map<int, std::vector<Entry>> m_pages;
    qint64 m_total = 0;
    int m_rowCount = 0;
    int m_firstInView = 0;
    int m_lastInView = 0;
    bool m_isStale = false;
    bool m_isStoring = false;
    Latest m_read;
};

} // namespace diwan
