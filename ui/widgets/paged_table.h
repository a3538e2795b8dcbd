// A table of any length, which the book pages, sorts and filters. It draws its own card. See TablePanel for the rest.
#pragma once

#include "ui/widgets/table_panel.h"

namespace diwan {

template <typename Row>
struct TableSpec {
    QString name; ///< The object name. The QTableView inside is NAME + "View".
    QString accessibleName;
    QList<Column<Row>> columns;

    /// What stays the same about a row as it moves. Without it, a row is known by its position.
    std::function<QString(const Row&)> key;

    /// Called on the window's thread, so it may read the page's filters. It only makes the task, which runs on `io`.
    std::function<Task<Page<Row>>(PageRequest)> load;

    /// In place of `load`, for a list that is in memory already, such as a contract's schedule. To sort it, follow
    /// model().order().
    std::function<QList<Row>()> rows;
    EmptyMessage empty;
};

template <typename Row>
class PagedTable final : public TablePanel {
public:
    PagedTable(Caller& caller, const TableSpec<Row>& spec, QWidget* parent = nullptr)
        : TablePanel(caller, spec.name, spec.accessibleName, sourceOf(spec), parent)
    {
        if (!spec.empty.title.isEmpty())
            setEmptyMessage(spec.empty);
    }

    /// The selected row, or null. Copy it: the next read replaces it.
    [[nodiscard]] const Row* current() const { return std::any_cast<Row>(&currentValue()); }

    /// Called when the selection moves, and each time that the selected row is read again. Null means no row.
    void onCurrent(std::function<void(const Row*)> callback)
    {
        setCurrentCallback(
            [callback = std::move(callback)](const std::any& row) { callback(std::any_cast<Row>(&row)); });
    }

    /// A double click, or Enter.
    void onActivated(std::function<void(const Row&)> callback)
    {
        setActivatedCallback([callback = std::move(callback)](const std::any& row) { callback(rowIn(row)); });
    }

private:
    static const Row& rowIn(const std::any& row) { return *std::any_cast<Row>(&row); }

    static Page<std::any> withoutType(const Page<Row>& page)
    {
        Page<std::any> result{.total = page.total};
        for (const Row& row : page.rows)
            result.rows.emplace_back(row);
        return result;
    }

    static Task<Page<std::any>> withoutType(Task<Page<Row>> load) { co_return withoutType(co_await load); }

    static PagedModel::Source sourceOf(const TableSpec<Row>& spec)
    {
        PagedModel::Source source;
        for (const Column<Row>& column : spec.columns)
            source.columns.append({column.title, column.sortKey, column.kind, column.width});
        source.load = [load = spec.load](PageRequest request) { return withoutType(load(std::move(request))); };
        source.cell = [columns = spec.columns](const std::any& row, int column) {
            return columns.at(column).cell(rowIn(row));
        };
        if (spec.rows) {
            source.loadNow = [rows = spec.rows](const PageRequest& request) {
                const QList<Row> all = rows();
                return withoutType(Page<Row>{all.mid(request.offset, request.limit), all.size()});
            };
        }
        if (spec.key)
            source.key = [key = spec.key](const std::any& row) { return key(rowIn(row)); };
        return source;
    }
};

} // namespace diwan
