#include "ui/traces/hop_delegate.h"

#include "ui/widgets/icons.h"

#include <QPainter>
#include <QStyle>

namespace diwan {

namespace {

constexpr int hopIndent = 12;
constexpr int hopBarHeight = 10;
constexpr int hopIconSide = 14;

bool wentWrong(const Hop& hop)
{
    return hop.span.ending.outcome == SpanOutcome::Failed || hop.span.ending.outcome == SpanOutcome::Refused;
}

int indentOf(const Hop& hop)
{
    return (hop.depth * hopIndent) + (wentWrong(hop) ? hopIconSide + space::tight : 0);
}

HopDelegate::Stretch stretchOf(const Hop& hop)
{
    const SpanKind kind = hop.span.kind;
    if (hop.span.ending.outcome == SpanOutcome::Failed)
        return HopDelegate::Stretch::Fault;
    if (hop.isAttempt || kind == SpanKind::OutsideCall)
        return HopDelegate::Stretch::Outside;
    if (kind == SpanKind::Commit)
        return HopDelegate::Stretch::Commit;
    return kind == SpanKind::Task ? HopDelegate::Stretch::Work : HopDelegate::Stretch::Wait;
}

void fillHopCell(QPainter& painter, const QStyleOptionViewItem& option)
{
    const Theme& theme = Theme::current();
    const QRect& rect = option.rect;
    painter.fillRect(rect, option.state.testFlag(QStyle::State_Selected) ? theme.selection : theme.surface);
    painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, blend(theme.surface, theme.border, 60));
}

} // namespace

QColor HopDelegate::colorOf(Stretch stretch)
{
    constexpr std::array colors{SeriesColor::Grey,   SeriesColor::Green, SeriesColor::Blue,
                                SeriesColor::Purple, SeriesColor::Amber, SeriesColor::Red};
    return Theme::current().color(colors.at(static_cast<size_t>(stretch)));
}

HopDelegate::HopDelegate(const PagedModel& model, const std::optional<Waterfall>& waterfall, QObject* parent)
    : QAbstractItemDelegate(parent)
    , m_model(model)
    , m_waterfall(waterfall)
    , m_cells(model, nullptr)
{
}

const Hop* HopDelegate::hopAt(const QModelIndex& index) const
{
    const PagedModel::Entry* entry = m_model.entryAt(index.row());
    return entry && m_waterfall ? std::any_cast<Hop>(&entry->row) : nullptr;
}

void HopDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Hop* hop = hopAt(index);
    if (hop && index.column() == stepColumn)
        paintStep(*painter, option, index);
    else if (hop && index.column() == barColumn)
        paintBar(*painter, option, *hop);
    else
        m_cells.paint(painter, option, index);
}

void HopDelegate::paintStep(QPainter& painter, const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Hop& hop = *hopAt(index);
    const QRect& rect = option.rect;
    const auto mirrored = [&option](const QRect& part) {
        return QStyle::visualRect(option.direction, option.rect, part);
    };
    fillHopCell(painter, option);
    QStyleOptionViewItem text = option;
    text.rect = mirrored(rect.adjusted(indentOf(hop), 0, 0, 0));
    m_cells.paint(&painter, text, index);

    const int start = rect.left() + space::small;
    for (int level = 0; level < hop.depth; ++level)
        painter.fillRect(mirrored({start + (level * hopIndent) + 2, rect.top(), 1, rect.height()}),
                         Theme::current().border);
    if (wentWrong(hop)) {
        const Tone tone = hop.span.ending.outcome == SpanOutcome::Failed ? Tone::Error : Tone::Warning;
        const QRect place(start + (hop.depth * hopIndent), rect.center().y() - (hopIconSide / 2), hopIconSide,
                          hopIconSide);
        drawIcon(painter, mirrored(place), iconFor(tone), Theme::current().ink(tone));
    }
}

void HopDelegate::paintBar(QPainter& painter, const QStyleOptionViewItem& option, const Hop& hop) const
{
    constexpr int leastWidth = 2;
    const Theme& theme = Theme::current();
    const QRect room = option.rect.adjusted(space::small, 0, -space::small - leastWidth, 0);
    const Duration length = m_waterfall->length;
    const auto xOf = [&room, length](Duration at) {
        const double share = length > Duration() ? std::chrono::duration<double>(at) / length : 0;
        return room.left() + qRound(std::clamp(share, 0.0, 1.0) * room.width());
    };
    const auto fill = [&](int from, int to, int height, const QColor& color) {
        const QRect part(from, room.top() + ((room.height() - height) / 2), to - from, height);
        painter.fillRect(part, color); // Not mirrored: time runs from the left in every language.
    };

    fillHopCell(painter, option);
    if (m_waterfall->summary.outcome != TraceOutcome::Running) {
        const int answer = xOf(m_waterfall->summary.took);
        fill(answer, answer + 1, room.height(), theme.controlBorder);
    }
    // The time in the queue is thinner too, so that its colour does not speak alone.
    const int started = xOf(hop.leftQueue());
    fill(xOf(hop.span.began), started, hopBarHeight / 2 - 1, colorOf(Stretch::Queue));
    const bool hasLeftQueue =
        hop.span.started || hop.span.ending.outcome != SpanOutcome::Running || hop.span.executor.isEmpty();
    if (hasLeftQueue)
        fill(started, std::max(xOf(hop.span.ended), started + leastWidth), hopBarHeight, colorOf(stretchOf(hop)));
}

QSize HopDelegate::sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const
{
    const Hop* hop = hopAt(index);
    QSize size = m_cells.sizeHint(option, index);
    if (index.column() == barColumn)
        size.setWidth(7 * space::control);
    else if (hop && index.column() == stepColumn)
        size.rwidth() += indentOf(*hop);
    return size;
}

bool HopDelegate::helpEvent(QHelpEvent* event, QAbstractItemView* view, const QStyleOptionViewItem& option,
                            const QModelIndex& index)
{
    return m_cells.helpEvent(event, view, option, index);
}

} // namespace diwan
