#include "ui/widgets/stat_tile.h"

namespace diwan {

StatTile::StatTile(const QString& name, const QString& caption, QWidget* parent)
    : ClickableCard(parent)
    , m_caption(new Label(caption, TextRole::Muted))
{
    nameControl(this, name, caption);
    // Tiles in a row stay equally wide, whatever their figures.
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    setMinimumWidth(4 * space::control);
    m_figure->setFixedHeight(m_figure->sizeHint().height());
    QVBoxLayout* column = makeColumn({m_caption, m_figure, m_detail}, 2);
    column->setContentsMargins(space::medium, space::small + space::tight, space::medium, space::small + space::tight);
    setLayout(column);
}

void StatTile::setFigure(const QString& figure, const QString& detail, Tone tone)
{
    m_figure->setText(figure);
    m_figure->setTone(tone == Tone::Warning || tone == Tone::Error ? tone : Tone::Neutral);
    m_detail->setText(detail);
    m_detail->setTone(tone);
    setAccessibleDescription(figure + u'\n' + detail);
    fitFigure();
}

void StatTile::setCaption(const QString& caption)
{
    m_caption->setText(caption);
    setAccessibleName(caption);
}

void StatTile::makeCompact()
{
    m_figureRole = TextRole::Heading;
    m_figure->setFixedHeight(QFontMetrics(Theme::font(m_figureRole)).height());
    m_detail->hide();
    layout()->setContentsMargins(space::medium, space::small, space::medium, space::small);
}

void StatTile::resizeEvent(QResizeEvent*)
{
    fitFigure();
}

// A long amount gets smaller before it gets cut.
void StatTile::fitFigure()
{
    const int room = width() - (2 * space::medium) - 2;
    const qreal smallest = Theme::font(TextRole::Body).pointSizeF();
    QFont font = Theme::font(m_figureRole);
    while (font.pointSizeF() > smallest && QFontMetrics(font).horizontalAdvance(figure()) > room)
        font.setPointSizeF(font.pointSizeF() - 0.5);
    m_figure->setFont(font);
}

} // namespace diwan
