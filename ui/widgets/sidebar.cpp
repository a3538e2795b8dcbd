#include "ui/widgets/sidebar.h"

#include "models/formats/formats.h"
#include "ui/widgets/label.h"
#include "ui/widgets/painting.h"

#include <QButtonGroup>
#include <QPainter>
#include <QStyle>

namespace diwan {

namespace {

constexpr int entryInset = space::small + space::tight;

class SidebarEntry final : public QAbstractButton {
public:
    SidebarEntry(const QString& title, Icon icon)
        : m_icon(icon)
    {
        setText(title);
        setCheckable(true);
        setFocusPolicy(Qt::TabFocus);
        setAttribute(Qt::WA_Hover);
        setFixedHeight(std::max(space::control + space::tight, fontMetrics().height() + space::small));
    }

    void setCount(qint64 count)
    {
        m_count = count > 0 ? formatCount(count) : QString();
        setAccessibleDescription(m_count);
        update();
    }

protected:
    void paintEvent(QPaintEvent*) override
    {
        const Theme& theme = Theme::current();
        QPainter painter(this);
        const QColor fill = isChecked() ? theme.selection : underMouse() ? theme.hover : theme.surface;
        drawPanel(painter, rect(), fill, showsFocus(*this) ? theme.accent : fill);

        constexpr int side = 18;
        const auto mirrored = [this](const QRect& part) { return QStyle::visualRect(layoutDirection(), rect(), part); };
        const QColor ink = !isEnabled() ? theme.disabled : isChecked() ? theme.ink(Tone::Success) : theme.text;
        drawIcon(painter, mirrored({entryInset, (height() - side) / 2, side, side}), m_icon,
                 ink == theme.text ? theme.muted : ink);
        QFont weighted = font();
        weighted.setWeight(isChecked() ? QFont::DemiBold : QFont::Medium);
        painter.setFont(weighted);
        painter.setPen(ink);
        const QRect room = mirrored(rect().adjusted((2 * entryInset) + side, 0, -space::small, 0));
        painter.drawText(room, Qt::AlignLeading | Qt::AlignVCenter,
                         painter.fontMetrics().elidedText(text(), Qt::ElideRight, room.width()));
        if (m_count.isEmpty())
            return;
        const int wide = std::max(20, painter.fontMetrics().horizontalAdvance(m_count) + entryInset);
        const QRect pill = mirrored({width() - space::small - wide, (height() - 20) / 2, wide, 20});
        drawPanel(painter, pill, theme.wash(Tone::Info), theme.wash(Tone::Info), 10);
        painter.setPen(theme.ink(Tone::Info));
        painter.drawText(pill, Qt::AlignCenter, m_count);
    }

private:
    Icon m_icon;
    QString m_count;
};

} // namespace

Sidebar::Sidebar(QWidget* parent)
    : QWidget(parent)
    , m_group(new QButtonGroup(this))
{
    nameControl(this, "sidebar", tr("Pages"));
    setFixedWidth(fixedWidth);
    QVBoxLayout* column = makeColumn({nullptr});
    column->insertLayout(0, m_entries);
    column->setContentsMargins(entryInset, 0, entryInset, entryInset);
    m_entries->addSpacing(space::small);
    setLayout(column);
}

void Sidebar::addBrand(const QString& product, QWidget* button)
{
    QHBoxLayout* row =
        makeRow({new IconView(Icon::Logo, 28), new Label(product, TextRole::Title), nullptr, button}, entryInset);
    row->setContentsMargins(space::small, 0, 0, 0);
    row->addStrut(7 * space::small);
    m_entries->insertLayout(0, row);
}

void Sidebar::addSection(const QString& heading)
{
    auto* label = new Label(heading, TextRole::Caption);
    label->setContentsMargins(entryInset, space::medium, entryInset, space::tight);
    m_entries->addWidget(label);
}

void Sidebar::addEntry(const QString& name, const QString& title, Icon icon)
{
    auto* entry = new SidebarEntry(title, icon);
    nameControl(entry, name + "Entry", title);
    m_group->addButton(entry);
    m_entries->addWidget(entry);
    connect(entry, &QAbstractButton::toggled, this, [this, name](bool checked) {
        if (!checked)
            return;
        m_current = name;
        if (m_onChosen)
            m_onChosen(name);
    });
}

void Sidebar::setCount(const QString& name, qint64 count)
{
    if (auto* entry = dynamic_cast<SidebarEntry*>(findChild<QAbstractButton*>(name + "Entry")))
        entry->setCount(count);
}

void Sidebar::addFooter(QWidget* widget)
{
    layout()->addWidget(widget);
}

void Sidebar::setCurrent(const QString& name)
{
    auto* entry = findChild<QAbstractButton*>(name + "Entry");
    if (!entry)
        return;
    entry->setChecked(true);
    // A focus ring left on another entry would make two look chosen. After Ctrl+K, the window is not yet active again.
    if (m_group->buttons().contains(window()->focusWidget()))
        entry->setFocus(Qt::TabFocusReason);
}

void Sidebar::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.fillRect(rect(), Theme::current().surface);
    painter.fillRect(isRightToLeft() ? 0 : width() - 1, 0, 1, height(), Theme::current().border);
}

} // namespace diwan
