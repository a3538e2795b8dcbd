#include "ui/widgets/chart_base.h"

#include "models/formats/formats.h"
#include "ui/widgets/ancestor.h"
#include "ui/widgets/chart_canvas.h"
#include "ui/widgets/corner_button.h"
#include "ui/widgets/paged_table.h"
#include "ui/widgets/painting.h"
#include "ui/widgets/sheet_dialog.h"
#include "ui/widgets/table_host.h"

namespace diwan {

ChartBase::ChartBase(const QString& name, const QString& accessibleName, QWidget* parent)
    : QWidget(parent)
{
    nameControl(this, name, accessibleName);
    setAccessibleDescription(tr("A chart. Press Enter for its numbers as a table."));
    setFocusPolicy(Qt::TabFocus);
    setContextMenuPolicy(Qt::ActionsContextMenu);

    auto* action = new QAction(themedIcon(Icon::Table), tr("Show the numbers"), this);
    action->setObjectName(name + "Numbers");
    action->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    action->setShortcutContext(Qt::WidgetShortcut);
    connect(action, &QAction::triggered, this, &ChartBase::showNumbers);
    addAction(action);
}

void ChartBase::setCanvas(ChartCanvas* canvas)
{
    m_canvas = canvas;
    canvas->setContextMenuPolicy(Qt::NoContextMenu);
    QVBoxLayout* column = makeColumn({canvas});
    column->setContentsMargins(1, 1, 1, 1); // For the focus ring.
    setLayout(column);
    addCornerButton(*this, *canvas, "showNumbers", actions().first());
}

void ChartBase::defaultToCounts(ValueText& axisText, ValueText& hoverText)
{
    if (!axisText)
        axisText = [](qint64 value) { return formatCompact(value); };
    if (!hoverText)
        hoverText = [](qint64 value) { return formatCount(value); };
}

void ChartBase::showEvent(QShowEvent*)
{
    redraw();
}

void ChartBase::paintEvent(QPaintEvent*)
{
    if (showsFocus(*this))
        QPainter(this).fillRect(rect(), Theme::current().accent);
}

void ChartBase::showNumbers()
{
    auto* host = ancestorOf<TableHost>(*this);
    if (!host)
        return;
    const Numbers shown = numbers();
    TableSpec<QStringList> spec{.name = objectName() + "Table",
                                .accessibleName = accessibleName(),
                                .columns = {{shown.heading, [](const QStringList& row) { return row.first(); }}},
                                .rows = [rows = shown.rows] { return rows; }};
    for (const ChartSeries& series : m_canvas->series()) {
        const auto cell = [column = spec.columns.size()](const QStringList& row) { return row.value(column); };
        spec.columns.append({series.name, cell, {}, CellKind::Amount});
    }
    auto* table = new PagedTable(host->caller(), spec);
    auto* sheet = new SheetDialog("chartNumbers", accessibleName(), {20 * space::control, 18 * space::control}, this);
    sheet->body().addWidget(table);
    table->reload();
    table->setFocus();
    sheet->open();
}

} // namespace diwan
