#include "ui/widgets/console_style.h"

#include "ui/widgets/controls.h"
#include "ui/widgets/painting.h"

#include <QAbstractItemView>
#include <QLineEdit>
#include <QPainter>
#include <QStyleOption>
#include <QTabBar>

namespace diwan {

namespace {

constexpr int buttonIconSize = 16;
constexpr int buttonIconGap = 6;

bool has(const QStyleOption& option, QStyle::StateFlag flag)
{
    return option.state.testFlag(flag);
}

bool hasKeyboardFocus(const QStyleOption& option)
{
    return has(option, QStyle::State_HasFocus) && has(option, QStyle::State_KeyboardFocusChange);
}

ButtonKind kindOf(const QWidget* widget)
{
    return static_cast<ButtonKind>(widget ? widget->property(ConsoleStyle::buttonKindProperty).toInt() : 0);
}

void drawButtonPanel(const QStyleOption& option, QPainter& painter, ButtonKind kind)
{
    const Theme& theme = Theme::current();
    const bool enabled = has(option, QStyle::State_Enabled);
    const int pressure = !enabled                               ? 0
                         : has(option, QStyle::State_Sunken)    ? 14
                         : has(option, QStyle::State_MouseOver) ? 7
                                                                : 0;
    QColor fill = blend(theme.surface, theme.text, pressure);
    QColor border = enabled ? theme.controlBorder : theme.border;
    if (kind == ButtonKind::Primary) {
        border = fill = enabled ? blend(theme.accent, theme.text, 2 * pressure) : theme.border;
    } else if (has(option, QStyle::State_On)) {
        fill = theme.selection;
        border = theme.accent;
    } else if (kind == ButtonKind::Quiet) {
        fill = theme.text;
        fill.setAlpha(pressure * 255 / 100);
        border = Qt::transparent;
    }
    drawPanel(painter, option.rect, fill, hasKeyboardFocus(option) ? theme.accent : border);
    if (hasKeyboardFocus(option)) {
        const bool primary = kind == ButtonKind::Primary;
        const int inset = primary ? 2 : 1;
        drawPanel(painter, option.rect.adjusted(inset, inset, -inset, -inset), Qt::transparent,
                  primary ? theme.onAccent : theme.accent, space::radius - inset);
    }
}

void drawButtonLabel(const QStyleOptionButton& option, QPainter& painter, ButtonKind kind)
{
    const Theme& theme = Theme::current();
    const bool enabled = has(option, QStyle::State_Enabled);
    const bool primary = kind == ButtonKind::Primary;
    const int gap = option.icon.isNull() || option.text.isEmpty() ? 0 : buttonIconGap;
    const int iconWidth = option.icon.isNull() ? 0 : buttonIconSize;
    const int textWidth =
        option.text.isEmpty() ? 0 : option.fontMetrics.size(Qt::TextShowMnemonic, option.text).width();
    const QRect all = QStyle::alignedRect(option.direction, Qt::AlignCenter,
                                          {iconWidth + gap + textWidth, option.rect.height()}, option.rect);
    option.icon.paint(
        &painter, QStyle::alignedRect(option.direction, Qt::AlignLeft | Qt::AlignVCenter, {iconWidth, iconWidth}, all),
        Qt::AlignCenter,
        !enabled  ? QIcon::Disabled
        : primary ? QIcon::Selected
                  : QIcon::Normal);
    painter.save();
    painter.setPen(!enabled ? theme.disabled : primary ? theme.onAccent : theme.text);
    painter.drawText(QStyle::alignedRect(option.direction, Qt::AlignRight, {textWidth, all.height()}, all),
                     Qt::AlignCenter | Qt::TextHideMnemonic | Qt::TextDontClip, option.text);
    painter.restore();
}

void drawInputPanel(const QStyleOption& option, QPainter& painter, const QWidget* widget)
{
    const Theme& theme = Theme::current();
    const bool invalid = widget && widget->property(ConsoleStyle::invalidProperty).toBool();
    const bool focused = has(option, QStyle::State_HasFocus);
    const QColor border = invalid ? theme.ink(Tone::Error) : focused ? theme.accent : theme.inputBorder;
    drawPanel(painter, option.rect, has(option, QStyle::State_Enabled) ? theme.surface : theme.window, border);
    if (focused)
        drawPanel(painter, option.rect.adjusted(1, 1, -1, -1), Qt::transparent, blend(theme.surface, border, 45),
                  space::radius - 1);
}

void drawCheckBox(const QStyleOption& option, QPainter& painter)
{
    const Theme& theme = Theme::current();
    const bool checked = has(option, QStyle::State_On);
    const QColor mark = has(option, QStyle::State_Enabled) ? theme.accent : theme.disabled;
    drawPanel(painter, option.rect, checked ? mark : theme.surface, checked ? mark : theme.muted, space::tight);
    if (checked)
        drawIcon(painter, option.rect.adjusted(1, 1, -1, -1), Icon::Check, theme.onAccent);
}

QRect bottomEdge(const QRect& rect, int thickness)
{
    return {rect.left(), rect.bottom() + 1 - thickness, rect.width(), thickness};
}

void drawTab(const QStyleOptionTab& option, QPainter& painter)
{
    const Theme& theme = Theme::current();
    const bool selected = has(option, QStyle::State_Selected);
    if (hasKeyboardFocus(option))
        drawPanel(painter, option.rect.adjusted(0, 2, 0, -space::tight), Qt::transparent, theme.accent);
    if (selected)
        painter.fillRect(bottomEdge(option.rect, 2), theme.accent);
    QFont font = painter.font();
    font.setWeight(QFont::Medium);
    painter.save();
    painter.setFont(font);
    painter.setPen(selected ? theme.accent : has(option, QStyle::State_MouseOver) ? theme.text : theme.muted);
    painter.drawText(option.rect, Qt::AlignCenter | Qt::TextHideMnemonic, option.text);
    painter.restore();
}

void drawHeader(const QStyleOptionHeader& option, QPainter& painter)
{
    const Theme& theme = Theme::current();
    const bool sorted = option.sortIndicator != QStyleOptionHeader::None;
    painter.fillRect(option.rect, theme.surface);
    painter.fillRect(bottomEdge(option.rect, 1), theme.border);
    painter.save();
    painter.setLayoutDirection(option.direction);
    painter.setPen(sorted ? theme.text : theme.muted);
    const QRect room = option.rect.adjusted(space::small, 0, -space::small, 0);
    QRect used;
    painter.drawText(room, static_cast<int>((option.textAlignment & Qt::AlignHorizontal_Mask) | Qt::AlignVCenter),
                     painter.fontMetrics().elidedText(option.text, Qt::ElideRight, room.width()), &used);
    painter.restore();
    if (sorted) {
        constexpr int side = 14;
        const bool after = room.right() - used.right() > used.left() - room.left();
        const QRect arrow(after ? used.right() + 3 : used.left() - side - 2, room.center().y() - (side / 2) + 1, side,
                          side);
        // QHeaderView calls ascending order SortDown.
        drawIcon(painter, arrow, option.sortIndicator == QStyleOptionHeader::SortDown ? Icon::Up : Icon::Down,
                 theme.text);
    }
}

void drawProgress(const QStyleOptionProgressBar& option, QPainter& painter)
{
    const Theme& theme = Theme::current();
    const QRect track = QStyle::alignedRect(option.direction, Qt::AlignCenter, {option.rect.width(), 6}, option.rect);
    drawPanel(painter, track, theme.border, theme.border, 3);
    const qint64 span = qint64{option.maximum} - option.minimum;
    if (span <= 0) {
        painter.fillRect(track.adjusted(2, 0, -2, 0), QBrush(theme.accent, Qt::BDiagPattern));
        return;
    }
    const auto width = static_cast<int>((qint64{option.progress} - option.minimum) * track.width() / span);
    if (width > 0)
        drawPanel(painter, QStyle::alignedRect(option.direction, Qt::AlignLeft, {width, track.height()}, track),
                  theme.accent, theme.accent, 3);
}

} // namespace

ConsoleStyle::ConsoleStyle()
    : QProxyStyle("Fusion")
{
}

void ConsoleStyle::polish(QWidget* widget)
{
    QProxyStyle::polish(widget);
    if (qobject_cast<QTabBar*>(widget))
        widget->setAttribute(Qt::WA_Hover);
    // Or an amount or a date would stand at the far end of its field from its Arabic label.
    if (auto* edit = qobject_cast<QLineEdit*>(widget); edit && edit->isRightToLeft())
        edit->setAlignment(Qt::AlignRight | Qt::AlignAbsolute | Qt::AlignVCenter);
}

void ConsoleStyle::drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                                 const QWidget* widget) const
{
    const Theme& theme = Theme::current();
    switch (element) {
    case PE_PanelButtonCommand:
        return drawButtonPanel(*option, *painter, kindOf(widget));
    case PE_PanelButtonTool:
        return drawButtonPanel(*option, *painter, ButtonKind::Quiet);
    case PE_PanelLineEdit:
        if (const auto* frame = qstyleoption_cast<const QStyleOptionFrame*>(option); frame && frame->lineWidth > 0)
            drawInputPanel(*option, *painter, widget);
        return;
    case PE_IndicatorCheckBox:
        return drawCheckBox(*option, *painter);
    case PE_FrameFocusRect:
        if (hasKeyboardFocus(*option) && widget && !widget->inherits("QPushButton"))
            drawPanel(*painter, option->rect, Qt::transparent, theme.accent, space::tight);
        return;
    case PE_FrameTabWidget:
        return painter->fillRect(option->rect.left(), option->rect.top() - 1, option->rect.width(), 1, theme.border);
    case PE_FrameTabBarBase:
        return painter->fillRect(bottomEdge(option->rect, 1), theme.border);
    case PE_Frame:
    case PE_FrameMenu:
        return drawPanel(*painter, option->rect, Qt::transparent, theme.border, 0);
    case PE_PanelMenu:
    case PE_PanelTipLabel:
        painter->fillRect(option->rect, theme.surface);
        return drawPanel(*painter, option->rect, Qt::transparent, theme.controlBorder, 0);
    case PE_PanelStatusBar:
        painter->fillRect(option->rect, theme.surface);
        return painter->fillRect(option->rect.left(), option->rect.top(), option->rect.width(), 1, theme.border);
    case PE_FrameStatusBarItem:
    case PE_PanelScrollAreaCorner:
        return;
    default:
        QProxyStyle::drawPrimitive(element, option, painter, widget);
    }
}

void ConsoleStyle::drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                               const QWidget* widget) const
{
    const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
    const auto* tab = qstyleoption_cast<const QStyleOptionTab*>(option);
    const auto* header = qstyleoption_cast<const QStyleOptionHeader*>(option);
    const auto* progress = qstyleoption_cast<const QStyleOptionProgressBar*>(option);
    if (element == CE_PushButtonLabel && button) {
        drawButtonLabel(*button, *painter, kindOf(widget));
    } else if (element == CE_TabBarTab && tab) {
        drawTab(*tab, *painter);
    } else if (element == CE_Header && header) {
        drawHeader(*header, *painter);
    } else if (element == CE_HeaderEmptyArea) {
        painter->fillRect(option->rect, Theme::current().surface);
        painter->fillRect(bottomEdge(option->rect, 1), Theme::current().border);
    } else if (element == CE_ProgressBar && progress) {
        drawProgress(*progress, *painter);
    } else if (element != CE_Splitter) {
        QProxyStyle::drawControl(element, option, painter, widget);
    }
}

void ConsoleStyle::drawComplexControl(ComplexControl control, const QStyleOptionComplex* option, QPainter* painter,
                                      const QWidget* widget) const
{
    const Theme& theme = Theme::current();
    if (control == CC_ComboBox) {
        drawInputPanel(*option, *painter, widget);
        const QRect room = option->rect.adjusted(space::small, 0, -space::small, 0);
        drawIcon(*painter, alignedRect(option->direction, Qt::AlignRight | Qt::AlignVCenter, {16, 16}, room),
                 Icon::Down, theme.muted);
    } else if (control == CC_ScrollBar) {
        const QWidget* holder = widget ? widget->parentWidget() : nullptr;
        const auto* area = qobject_cast<const QAbstractScrollArea*>(holder ? holder->parentWidget() : nullptr);
        const bool onSurface = area && area->viewport()->backgroundRole() == QPalette::Base;
        painter->fillRect(option->rect, onSurface ? theme.surface : theme.window);
        const QColor thumb = has(*option, State_MouseOver) ? theme.muted : theme.controlBorder;
        drawPanel(*painter, subControlRect(control, option, SC_ScrollBarSlider, widget).adjusted(3, 3, -3, -3), thumb,
                  thumb, 3);
    } else {
        QProxyStyle::drawComplexControl(control, option, painter, widget);
    }
}

QSize ConsoleStyle::sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                                     const QWidget* widget) const
{
    const QSize size = QProxyStyle::sizeFromContents(type, option, contents, widget);
    const int height = std::max(space::control, contents.height() + space::small);
    switch (type) {
    case CT_PushButton: {
        const auto* button = qstyleoption_cast<const QStyleOptionButton*>(option);
        return {button && button->text.isEmpty() ? height : contents.width() + space::large + space::tight, height};
    }
    case CT_LineEdit:
    case CT_ComboBox:
        return {size.width() + space::medium, height};
    case CT_TabBarTab:
        return {size.width() + space::small, std::max(size.height(), space::control + space::tight)};
    case CT_HeaderSection:
        return {size.width(), std::max(size.height(), space::control)};
    case CT_ItemViewItem:
        return {size.width(), std::max(size.height(), space::control - space::tight)};
    case CT_MenuItem:
        return size + QSize(space::small, space::tight);
    default:
        return size;
    }
}

QRect ConsoleStyle::subElementRect(SubElement element, const QStyleOption* option, const QWidget* widget) const
{
    const QRect rect = QProxyStyle::subElementRect(element, option, widget);
    if (element == SE_LineEditContents)
        return rect.adjusted(space::tight + 1, 0, -space::tight - 1, 0);
    if (element == SE_TabWidgetTabContents)
        return subElementRect(SE_TabWidgetTabPane, option, widget).adjusted(0, space::small + space::tight, 0, 0);
    return rect;
}

QRect ConsoleStyle::subControlRect(ComplexControl control, const QStyleOptionComplex* option, SubControl part,
                                   const QWidget* widget) const
{
    if (control == CC_ComboBox && part == SC_ComboBoxEditField)
        return visualRect(option->direction, option->rect, option->rect.adjusted(space::small, 1, -space::large, -1));
    return QProxyStyle::subControlRect(control, option, part, widget);
}

int ConsoleStyle::pixelMetric(PixelMetric metric, const QStyleOption* option, const QWidget* widget) const
{
    switch (metric) {
    case PM_ScrollBarExtent:
        return 12;
    case PM_ScrollBarSliderMin:
        return space::control;
    case PM_IndicatorWidth:
    case PM_IndicatorHeight:
    case PM_ButtonIconSize:
    case PM_SplitterWidth:
        return space::medium;
    case PM_LayoutHorizontalSpacing:
    case PM_LayoutVerticalSpacing:
    case PM_CheckBoxLabelSpacing:
        return space::small;
    case PM_ToolTipLabelFrameWidth:
    case PM_MenuVMargin:
        return space::tight;
    case PM_TabBarBaseOverlap:
    case PM_TabBarTabShiftVertical:
        return 0;
    default:
        return QProxyStyle::pixelMetric(metric, option, widget);
    }
}

int ConsoleStyle::styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                            QStyleHintReturn* result) const
{
    switch (hint) {
    case SH_ComboBox_Popup:
    case SH_DialogButtonBox_ButtonsHaveIcons:
    case SH_EtchDisabledText:
    case SH_ItemView_ActivateItemOnSingleClick:
        return 0;
    default:
        return QProxyStyle::styleHint(hint, option, widget, result);
    }
}

QIcon ConsoleStyle::standardIcon(StandardPixmap standard, const QStyleOption* option, const QWidget* widget) const
{
    return standard == SP_LineEditClearButton ? themedIcon(Icon::Close)
                                              : QProxyStyle::standardIcon(standard, option, widget);
}

} // namespace diwan
