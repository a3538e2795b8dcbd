// A dialog that shows something, where a FormDialog asks for something. Make it with new and open() it: it deletes
// itself when it closes.
#pragma once

#include "ui/widgets/banner.h"

#include <QDialog>

namespace diwan {

class SheetDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::SheetDialog)

public:
    /// It is made smaller on a screen that has no room for `size`.
    SheetDialog(const QString& name, const QString& title, QSize size, QWidget* parent);

    void setSubtitle(const QString& text);
    /// Beside the one that closes it.
    QPushButton* addButton(const Action& action, ButtonKind kind = ButtonKind::Secondary);
    void addToHeader(QWidget* widget) { m_header->addWidget(widget); }

    [[nodiscard]] Banner& banner() const { return *m_banner; }
    [[nodiscard]] QVBoxLayout& body() const { return *m_body; }

private:
    Label* m_subtitle = new Label({}, TextRole::Muted);
    Banner* m_banner = new Banner;
    QHBoxLayout* m_header = makeRow();
    QVBoxLayout* m_body = makeColumn();
    QHBoxLayout* m_buttons = makeRow({nullptr});
};

} // namespace diwan
