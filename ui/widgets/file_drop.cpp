#include "ui/widgets/file_drop.h"

#include <QDir>
#include <QDropEvent>
#include <QMimeData>

namespace diwan {

namespace {

class FileDropFilter final : public QObject {
public:
    FileDropFilter(QWidget& widget, std::function<void(const QString&)> onDropped)
        : QObject(&widget)
        , m_onDropped(std::move(onDropped))
    {
    }

    bool eventFilter(QObject*, QEvent* event) override
    {
        if (event->type() != QEvent::DragEnter && event->type() != QEvent::DragMove && event->type() != QEvent::Drop)
            return false;
        auto& drop = static_cast<QDropEvent&>(*event);
        const QList<QUrl> files = drop.mimeData()->urls();
        if (files.size() != 1 || !files.first().isLocalFile())
            return false;
        // Told that the file was moved, a file manager would delete it.
        drop.setDropAction(Qt::CopyAction);
        drop.accept();
        if (event->type() == QEvent::Drop)
            m_onDropped(QDir::toNativeSeparators(files.first().toLocalFile()));
        return true;
    }

private:
    std::function<void(const QString&)> m_onDropped;
};

} // namespace

void acceptDroppedFile(QWidget& widget, std::function<void(const QString&)> onDropped)
{
    widget.setAcceptDrops(true);
    widget.installEventFilter(new FileDropFilter(widget, std::move(onDropped)));
}

} // namespace diwan
