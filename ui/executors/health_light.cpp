#include "ui/executors/health_light.h"

#include "ui/executors/service_words.h"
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

HealthLight::HealthLight(const Sampler& sampler, const PolicyService& policies,
                         std::function<void(const QString&)> onClicked)
    : m_sampler(sampler)
    , m_policies(policies)
    , m_ticker(*this, std::chrono::seconds(1), [this] { refresh(); })
{
    setObjectName("healthLight");
    setCursor(Qt::PointingHandCursor);
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    QFont weighted = font();
    weighted.setWeight(QFont::Medium);
    setFont(weighted);
    connect(this, &QPushButton::clicked, this, [this, onClicked = std::move(onClicked)] {
        onClicked(m_isAboutServices ? u"services"_qs : u"executors"_qs);
    });
    refresh();
}

void HealthLight::refresh()
{
    const Verdict ofExecutors = ExecutorWords::verdict(m_sampler.statuses());
    const std::optional<Verdict> outage = ServiceWords::outage(m_policies.outsideServices());
    m_isAboutServices = outage && ofExecutors.tone != Tone::Error;
    const Verdict verdict = m_isAboutServices ? *outage : ofExecutors;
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
