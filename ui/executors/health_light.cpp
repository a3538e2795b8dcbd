#include "ui/executors/health_light.h"

#include "models/formats/formats.h"
#include "services/monitoring/alerts/alerts.h"
#include "ui/alerts/alert_words.h"
#include "ui/widgets/label.h"
#include "ui/widgets/painting.h"

#include <QPainter>
#include <QStyle>

namespace diwan {

namespace {
constexpr int lightSide = 14;
constexpr int lightInset = 10;
constexpr int lightTextStart = lightInset + lightSide + space::tight + 2;
} // namespace

HealthLight::HealthLight(const Sampler& sampler, const Alerts& alerts, std::function<void(const QString&)> onClicked)
    : m_sampler(sampler)
    , m_alerts(alerts)
    , m_ticker(*this, std::chrono::seconds(1), [this] { refresh(); })
{
    setObjectName("healthLight");
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QFont weighted = font();
    weighted.setWeight(QFont::Medium);
    setFont(weighted);
    connect(this, &QPushButton::clicked, this, [this, onClicked = std::move(onClicked)] { onClicked(m_alertKey); });
    refresh();
}

ExecutorVerdict HealthLight::verdictOn(const QList<Alert>& active)
{
    const Alert& gravest = active.first();
    const qsizetype others = active.size() - 1;
    return {AlertWords::tone(gravest),
            others == 0 ? gravest.headline : tr("%1 (+%2)").arg(gravest.headline, formatCount(others)),
            AlertWords::message(gravest)};
}

void HealthLight::refresh()
{
    const QList<Alert> active = m_alerts.active();
    m_alertKey = active.value(0).key;
    const ExecutorVerdict verdict = active.isEmpty() ? ExecutorWords::verdict(m_sampler.statuses()) : verdictOn(active);
    if (std::exchange(m_verdict, verdict) == verdict)
        return;
    setText(verdict.headline);
    setToolTip(plainToolTip(verdict.advice));
    setAccessibleName(verdict.headline);
    setAccessibleDescription(verdict.advice);
}

QSize HealthLight::sizeHint() const
{
    return {lightTextStart + fontMetrics().horizontalAdvance(text()) + lightInset + 2,
            fontMetrics().height() + lightInset + 2};
}

void HealthLight::paintEvent(QPaintEvent*)
{
    const Theme& theme = Theme::current();
    const QColor ink = theme.ink(m_verdict.tone);
    const QColor wash = theme.wash(m_verdict.tone);
    const auto mirrored = [this](const QRect& part) { return QStyle::visualRect(layoutDirection(), rect(), part); };
    QPainter painter(this);
    drawPanel(painter, rect(), wash, showsFocus(*this) || underMouse() ? ink : wash, height() / 2);
    drawIcon(painter, mirrored({lightInset, (height() - lightSide) / 2, lightSide, lightSide}), iconFor(m_verdict.tone),
             ink);
    painter.setPen(ink);
    painter.drawText(mirrored(rect().adjusted(lightTextStart, 0, 0, 0)), Qt::AlignLeading | Qt::AlignVCenter, text());
}

} // namespace diwan
