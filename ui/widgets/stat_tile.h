// One headline figure, with what it is above it and a detail below. onClicked() makes it open the rows behind it.
#pragma once

#include "ui/widgets/card.h"

namespace diwan {

class StatTile final : public ClickableCard {
public:
    StatTile(const QString& name, const QString& caption, QWidget* parent = nullptr);

    /// The tone colours the detail, and a tone of trouble the figure too.
    void setFigure(const QString& figure, const QString& detail = {}, Tone tone = Tone::Neutral);
    void setCaption(const QString& caption);
    void makeCompact(); ///< For a list of tiles: a smaller figure, and no detail.

    [[nodiscard]] QString figure() const { return m_figure->text(); }
    [[nodiscard]] QString detail() const { return m_detail->text(); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void fitFigure();

    TextRole m_figureRole = TextRole::Figure;
    Label* m_caption;
    Label* m_figure = new Label("–", TextRole::Figure);
    Label* m_detail = new Label({}, TextRole::Caption);
};

} // namespace diwan
