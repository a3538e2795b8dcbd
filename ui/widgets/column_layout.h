// The widths of a table's columns, and which are shown. They fit what they hold until the operator drags or hides one,
// which is remembered.
#pragma once

#include "ui/widgets/paged_model.h"

#include <QCoreApplication>

class QMenu;
class QTableView;

namespace diwan {

class ColumnLayout final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(diwan::ColumnLayout)

public:
    ColumnLayout(QTableView& view, const PagedModel& model);

    void measure(); ///< For new rows in view.
    void layOut(); ///< For a new width of the view.
    void recall(); ///< Once the view is within the window.
    [[nodiscard]] QMenu* menu() const { return m_menu; }

private:
    static constexpr int fitted = 0;
    static constexpr int hidden = -1;

    void fillMenu();
    void choose(QList<int> widths);
    [[nodiscard]] QString preferenceKey() const;

    QTableView& m_view;
    const PagedModel& m_model;
    QMenu* m_menu;
    QList<int> m_contentWidths;
    QList<int> m_chosenWidths; ///< In pixels, or `fitted` or `hidden`.
    bool m_isLayingOut = false;
};

} // namespace diwan
