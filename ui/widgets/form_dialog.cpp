#include "ui/widgets/form_dialog.h"

#include "ui/widgets/ancestor.h"
#include "ui/widgets/calendar_source.h"

#include <QGridLayout>
#include <QScreen>
#include <QScrollArea>
#include <QScrollBar>
#include <QTimer>

namespace diwan {

namespace {
constexpr int formWidth = 17 * space::control;
} // namespace

FormDialog::FormDialog(const QString& name, const QString& title, const QString& submitText, QWidget* parent)
    : QDialog(parent)
    , m_submitText(submitText)
    , m_scroll(new QScrollArea)
    , m_grid(new QGridLayout(new QWidget))
    , m_cancel(makeButton({"cancel", tr("Cancel"), Icon::None, [this] { reject(); }}))
    , m_submit(makeButton({"submit", submitText, Icon::None, [this] { submit(); }}, ButtonKind::Primary))
{
    if (const auto* source = ancestorOf<CalendarSource>(*this))
        m_calendar = source->calendar();
    nameControl(this, name, title);
    setWindowTitle(title);
    setAttribute(Qt::WA_DeleteOnClose);
    setMinimumWidth(formWidth);
    m_introduction->wrapped()->hide();
    m_banner->setDismissible(false);
    m_summary->setDismissible(false);
    m_summary->setObjectName("summary");

    m_grid->setContentsMargins({});
    m_grid->setHorizontalSpacing(space::medium);
    m_grid->setVerticalSpacing(space::small);
    m_grid->setColumnStretch(1, 1);
    m_grid->setAlignment(Qt::AlignTop);
    m_scroll->setWidget(m_grid->parentWidget());
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_scroll->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);

    QVBoxLayout* column = makeColumn({m_banner, m_summary}, space::medium);
    m_middle->addWidget(m_scroll, 1);
    column->insertLayout(1, m_middle, 1);
    column->insertLayout(0, makeColumn({new Label(title, TextRole::Title), m_introduction}, space::tight));
    column->addLayout(makeRow({nullptr, m_cancel, m_submit}));
    column->setContentsMargins(space::large, space::large, space::large, space::large);
    setLayout(column);
    m_submit->setDefault(true);
}

void FormDialog::setIntroduction(const QString& text)
{
    m_introduction->setText(text);
    m_introduction->setHidden(text.isEmpty());
}

void FormDialog::setFieldsAcross(int count)
{
    m_fieldsAcross = count;
    for (int pair = 0; pair < count; ++pair)
        m_grid->setColumnStretch((2 * pair) + 1, 1);
    setMinimumWidth(formWidth + ((count - 1) * 8 * space::control));
}

void FormDialog::addWidget(QWidget* widget)
{
    m_grid->addWidget(widget, m_grid->rowCount(), 0, 1, 2 * m_fieldsAcross);
}

void FormDialog::setAside(QWidget* widget)
{
    m_aside = widget;
    m_middle->addWidget(widget, 0, Qt::AlignTop);
    setMinimumWidth(minimumWidth() + space::large + widget->width());
}

void FormDialog::setSummary(const QString& whatWillHappen, const Action& action, Tone tone)
{
    if (whatWillHappen.isEmpty())
        m_summary->hide();
    else if (m_summary->isHidden() || m_summary->text() != whatWillHappen)
        m_summary->showMessage(tone, whatWillHappen, action);
    fitHeight();
}

void FormDialog::setSubmitText(const QString& text)
{
    m_submitText = text;
    m_submit->setAccessibleName(text);
    setBusy(m_isBusy);
}

void FormDialog::allowSubmit(bool isAllowed)
{
    m_allowsSubmit = isAllowed;
    setBusy(m_isBusy);
}

void FormDialog::submit()
{
    // A click can still be on its way after the form has closed.
    if (m_isBusy || !isVisible())
        return;
    setBusy(true);
    try {
        if (m_onSubmit)
            m_onSubmit();
        else
            finish();
    } catch (const Error& error) {
        showError(error);
    }
}

void FormDialog::finish()
{
    m_isBusy = false;
    accept();
}

void FormDialog::setBusy(bool busy)
{
    m_isBusy = busy;
    m_scroll->setDisabled(busy);
    m_cancel->setDisabled(busy);
    m_submit->setDisabled(busy || !m_allowsSubmit);
    m_submit->setText(busy ? tr("Working…") : m_submitText);
}

void FormDialog::done(int result)
{
    if (m_isBusy)
        m_cancellable.cancel();
    else
        QDialog::done(result);
}

void FormDialog::allowCancelling(const Call& call)
{
    m_cancellable = call;
    m_cancel->setEnabled(true);
}

void FormDialog::setVisible(bool visible)
{
    if (visible && !isVisible()) {
        if (m_onChanged)
            m_onChanged();
        resize(minimumWidth(), height());
        fitHeight();
    }
    QDialog::setVisible(visible);
}

// The form is as tall as its fields, and scrolls only on a screen too short for them.
void FormDialog::fitHeight()
{
    for (const Field& field : std::as_const(m_fields))
        field.cell->updateGeometry();
    for (Banner* banner : {m_banner, m_summary}) {
        banner->layout()->invalidate();
        banner->updateGeometry();
    }
    m_grid->invalidate();
    layout()->invalidate();
    const auto heightOf = [](const QLayout& part, int across) {
        return part.hasHeightForWidth() ? part.totalHeightForWidth(across) : part.totalSizeHint().height();
    };
    const QSize aside = m_aside ? m_aside->size() + QSize(space::large, 0) : QSize(0, 0);
    const int fields = heightOf(*m_grid, width() - (2 * space::large) - aside.width());
    setHeightOnScreen(heightOf(*layout(), width()) + std::max(0, fields - aside.height()));
    // Wrapped text can need a line more than was foreseen, which shows only once it has been laid out.
    QTimer::singleShot(0, this, [this] {
        if (const int hidden = m_scroll->verticalScrollBar()->maximum(); isVisible() && hidden > 0)
            setHeightOnScreen(height() + hidden);
    });
}

void FormDialog::setHeightOnScreen(int wanted)
{
    const QRect room = screen()->availableGeometry().adjusted(0, space::control, 0, -space::control);
    resize(width(), std::min(wanted, room.height()));
    // It moves only if it must, since the operator is typing in it.
    if (const int excess = geometry().bottom() - room.bottom(); isVisible() && excess > 0)
        move(x(), y() - excess);
}

} // namespace diwan
