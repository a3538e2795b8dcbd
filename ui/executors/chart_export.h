// The charts as a picture, and their figures as CSV. The tasks are for the monitor's executor.
#pragma once

#include "services/monitoring/history/history.h"

#include <QImage>

class QWidget;

namespace diwan {

/// The widgets one over the other, under a caption.
QImage pictureOf(const QString& caption, const QList<QWidget*>& widgets);

Task<> savePicture(QImage picture, QString path, QString bookPath);
/// Of all the executors, unless one is named.
Task<> saveFigures(History* history, HistoryQuery query, QString executor, QString path, QString bookPath);

} // namespace diwan
