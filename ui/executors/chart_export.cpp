#include "ui/executors/chart_export.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/monitoring/history/history_table.h"
#include "services/storage/book_files.h"
#include "ui/widgets/theme.h"

#include <QBuffer>
#include <QPainter>
#include <QWidget>

namespace diwan {

QImage pictureOf(const QString& caption, const QList<QWidget*>& widgets)
{
    QSize size(0, space::control + space::medium);
    for (const QWidget* widget : widgets)
        size = {std::max(size.width(), widget->width() + (2 * space::medium)),
                size.height() + widget->height() + space::small};
    const qreal ratio = widgets.first()->devicePixelRatio();
    QImage picture(size * ratio, QImage::Format_RGB32);
    picture.setDevicePixelRatio(ratio);
    picture.fill(Theme::current().window);

    QPainter painter(&picture);
    painter.setFont(Theme::font(TextRole::Heading));
    painter.setPen(Theme::current().text);
    painter.drawText(QRect(space::medium, space::tight, size.width() - (2 * space::medium), space::control),
                     Qt::AlignLeading | Qt::AlignVCenter, caption);
    int y = space::control + space::small;
    for (QWidget* widget : widgets) {
        painter.drawPixmap((size.width() - widget->width()) / 2, y, widget->grab());
        y += widget->height() + space::small;
    }
    painter.end();
    return picture;
}

Task<> savePicture(QImage picture, QString path, QString bookPath)
{
    QBuffer png;
    if (!picture.save(&png, "PNG"))
        throw Error::failed("no-picture", Text::tr("The picture could not be made. Nothing was saved."));
    saveFile(path, png.data(), bookPath);
    co_return;
}

Task<> saveFigures(History* history, HistoryQuery query, QString executor, QString path, QString bookPath)
{
    saveFile(path, historyCsv(co_await history->read(std::move(query)), executor), bookPath);
}

} // namespace diwan
