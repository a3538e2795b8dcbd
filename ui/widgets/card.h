// The raised surfaces that a page is laid out in.
#pragma once

#include "ui/widgets/controls.h"
#include "ui/widgets/label.h"

namespace diwan {

class Card : public QWidget {
public:
    explicit Card(const QString& title = {}, QWidget* parent = nullptr);

    void setTitle(const QString& title);
    void addToHeader(QWidget* widget); ///< At the far end of the title's row.
    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Label* m_title = new Label({}, TextRole::Heading, this);
    QHBoxLayout* m_header = makeRow();
    QVBoxLayout* m_body = makeColumn();
};

/// A card that is also a button, by pointer, Space or Enter. Give it a layout.
class ClickableCard : public QAbstractButton {
public:
    explicit ClickableCard(QWidget* parent = nullptr);

    /// Until this is called it is only a card, and takes no focus.
    void onClicked(std::function<void()> run);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
};

} // namespace diwan
