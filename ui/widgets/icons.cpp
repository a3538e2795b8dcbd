#include "ui/widgets/icons.h"

#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

// Naming the resource keeps the linker from dropping it from the static library. The macro needs the global namespace.
static void linkIconResource()
{
    Q_INIT_RESOURCE(icons);
}

namespace diwan {

namespace {

constexpr std::array iconFiles{
    "",       "logo",  "overview", "donations", "zakat",   "contracts", "ledger", "approvals", "executors", "threads",
    "audit",  "jobs",  "settings", "plus",      "import",  "refresh",   "search", "check",     "warning",   "error",
    "info",   "close", "pause",    "play",      "copy",    "save",      "moon",   "folder",    "lock",      "person",
    "server", "table", "help",     "globe",     "forward", "back",      "down",   "up"};
static_assert(iconFiles.size() == static_cast<size_t>(Icon::Up) + 1, "Each Icon needs a file, in the same order.");

QPixmap renderIcon(Icon icon, QSize pixels, const QColor& color)
{
    if (icon == Icon::None || pixels.isEmpty())
        return {};
    if (QGuiApplication::isRightToLeft() && (icon == Icon::Forward || icon == Icon::Back))
        icon = icon == Icon::Forward ? Icon::Back : Icon::Forward;
    const QString path = QString(":/icons/%1.svg").arg(QLatin1String(iconFiles.at(static_cast<size_t>(icon))));
    const int side = std::min(pixels.width(), pixels.height());
    const QString key = path + color.name() + QString::number(side);
    QPixmap pixmap;
    if (QPixmapCache::find(key, &pixmap))
        return pixmap;

    linkIconResource();
    pixmap = QPixmap(side, side);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    QSvgRenderer(path).render(&painter);
    if (icon != Icon::Logo) {
        painter.setCompositionMode(QPainter::CompositionMode_SourceIn);
        painter.fillRect(pixmap.rect(), color);
    }
    painter.end();
    QPixmapCache::insert(key, pixmap);
    return pixmap;
}

class ThemedIconEngine final : public QIconEngine {
public:
    ThemedIconEngine(Icon icon, Tone tone)
        : m_icon(icon)
        , m_tone(tone)
    {
    }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State) override
    {
        drawIcon(*painter, rect, m_icon, colorIn(mode));
    }
    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State) override
    {
        return renderIcon(m_icon, size, colorIn(mode));
    }
    QList<QSize> availableSizes(QIcon::Mode, QIcon::State) override { return {{32, 32}, {128, 128}}; }
    [[nodiscard]] QIconEngine* clone() const override { return new ThemedIconEngine(m_icon, m_tone); }

private:
    [[nodiscard]] QColor colorIn(QIcon::Mode mode) const
    {
        const Theme& theme = Theme::current();
        return mode == QIcon::Disabled ? theme.disabled : mode == QIcon::Selected ? theme.onAccent : theme.ink(m_tone);
    }

    Icon m_icon;
    Tone m_tone;
};

} // namespace

QIcon themedIcon(Icon icon, Tone tone)
{
    return icon == Icon::None ? QIcon() : QIcon(new ThemedIconEngine(icon, tone));
}

void drawIcon(QPainter& painter, const QRect& rect, Icon icon, const QColor& color)
{
    painter.drawPixmap(rect, renderIcon(icon, rect.size() * painter.device()->devicePixelRatio(), color));
}

Icon iconFor(Tone tone)
{
    constexpr std::array signs{Icon::Info, Icon::Info, Icon::Check, Icon::Warning, Icon::Error};
    return signs.at(static_cast<size_t>(tone));
}

} // namespace diwan
