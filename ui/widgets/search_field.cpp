#include "ui/widgets/search_field.h"

#include "ui/widgets/controls.h"

#include <QKeyEvent>
#include <QShortcut>

namespace diwan {

SearchField::SearchField(const QString& name, const QString& placeholder, std::function<void(const QString&)> onSearch,
                         QWidget* parent)
    : QLineEdit(parent)
    , m_onSearch(std::move(onSearch))
{
    nameControl(this, name, placeholder);
    setPlaceholderText(placeholder);
    setClearButtonEnabled(true);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    addAction(themedIcon(Icon::Search), LeadingPosition);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(250));
    connect(&m_pause, &QTimer::timeout, this, &SearchField::searchNow);
    connect(this, &QLineEdit::textChanged, &m_pause, qOverload<>(&QTimer::start));
    connect(this, &QLineEdit::returnPressed, this, &SearchField::searchNow);
    // With two fields in view the key is ambiguous, and Qt gives it to each in turn.
    auto* find = new QShortcut(QKeySequence::Find, this);
    for (const auto signal : {&QShortcut::activated, &QShortcut::activatedAmbiguously})
        connect(find, signal, this, [this] { setFocus(Qt::ShortcutFocusReason); });
}

void SearchField::search(const QString& text)
{
    setText(text);
    searchNow();
}

QSize SearchField::sizeHint() const
{
    const int width = fontMetrics().horizontalAdvance(placeholderText()) + (3 * space::large);
    return {std::max(width, 8 * space::control), QLineEdit::sizeHint().height()};
}

void SearchField::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Escape && !text().isEmpty())
        search({});
    else
        QLineEdit::keyPressEvent(event);
}

void SearchField::searchNow()
{
    m_pause.stop();
    if (const QString wanted = text().trimmed(); wanted != m_query) {
        m_query = wanted;
        m_onSearch(wanted);
    }
}

} // namespace diwan
