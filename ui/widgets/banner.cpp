#include "ui/widgets/banner.h"

#include "ui/widgets/caller.h"
#include "ui/widgets/painting.h"

#include <QAccessible>
#include <QPainter>

namespace diwan {

Banner::Banner(QWidget* parent)
    : QWidget(parent)
    // The action runs from a copy, since it may show another message.
    , m_action(makeButton({.run = [this] { std::invoke(std::function(m_run)); }}))
    , m_dismiss(makeIconButton({"dismiss", tr("Dismiss"), Icon::Close, [this] { hide(); }}))
{
    setObjectName("banner");
    m_text->selectable()->setObjectName("bannerText");
    m_text->setContentsMargins(0, space::small, 0, space::small);
    QHBoxLayout* row = makeRow({m_icon, m_text, m_action, m_dismiss});
    row->setStretchFactor(m_text, 1);
    row->setContentsMargins(space::small + space::tight, space::tight, space::small, space::tight);
    setLayout(row);
    hide();
}

void Banner::showMessage(Tone tone, const QString& text, const Action& action)
{
    m_tone = tone;
    m_run = action.run;
    m_icon->setIcon(iconFor(tone), tone);
    m_text->setText(text);
    m_action->setText(action.text);
    m_action->setIcon(themedIcon(action.icon));
    nameControl(m_action, action.name.isEmpty() ? QString("bannerAction") : action.name, action.text);
    m_action->setVisible(!action.text.isEmpty() && action.run);
    setAccessibleName(text);
    show();
    update();
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

void Banner::showError(const Error& error, const Action& action, Tone tone)
{
    constexpr qsizetype mostShown = 4;
    const QList<Violation>& violations = error.violations();
    QStringList lines{error.summary()};
    for (const Violation& violation : violations.mid(0, mostShown))
        lines << violation.describe();
    if (violations.size() > mostShown)
        lines << tr("And %1 more.").arg(violations.size() - mostShown);
    const bool isNews = error.code() == Caller::cancelledCode || error.awaitedApproval() != 0;
    showMessage(isNews ? Tone::Info : tone, lines.join(u'\n'), action);
}

void Banner::setDismissible(bool dismissible)
{
    m_dismiss->setVisible(dismissible);
}

void Banner::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::current();
    QPainter painter(this);
    drawPanel(painter, rect(), theme.wash(m_tone), blend(theme.wash(m_tone), theme.ink(m_tone), 25));
}

} // namespace diwan
