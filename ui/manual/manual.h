// The manual that the program carries: the README, and the pages and pictures under docs.
#pragma once

#include <QUrl>

class QWidget;

namespace diwan {

struct ManualPage {
    QString title;
    QUrl address;
};

/// In the order of the README's table.
QList<ManualPage> manualPages();
QString manualText(const QUrl& page); ///< Markdown, or nothing if there is no such page.
/// As a link names a heading: "The key and the checkpoints" is the-key-and-the-checkpoints.
QString anchorOf(const QString& heading);

/// The page, and perhaps the heading, that tells of what is in view in a window or a dialog.
QUrl manualPageFor(const QWidget& screen);
QList<QUrl> manualPagesOfScreens(); ///< All that it can give.

} // namespace diwan
