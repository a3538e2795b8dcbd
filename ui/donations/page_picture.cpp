#include "ui/donations/page_picture.h"

#include "ui/widgets/controls.h"

#include <QImage>

namespace diwan {

namespace {
Task<QImage> fittedTo(QSize pixels, Task<QByteArray> png)
{
    co_return QImage::fromData(co_await png).scaledToWidth(pixels.width(), Qt::SmoothTransformation).copy({{}, pixels});
}
} // namespace

PagePicture::PagePicture(QSize size)
{
    nameControl(this, "pagePicture", tr("Preview of the receipt"));
    setFixedSize(size);
}

void PagePicture::draw(Caller& caller, Task<QByteArray> png, const Caller::OnError& onError)
{
    const auto show = [this](QImage page) {
        page.setDevicePixelRatio(devicePixelRatio());
        setPixmap(QPixmap::fromImage(std::move(page)));
    };
    caller.latest(m_drawing, this, fittedTo(contentsRect().size() * devicePixelRatio(), std::move(png)), show, onError);
}

} // namespace diwan
