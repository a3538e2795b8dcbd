// Asks for a file or a folder, without a nested event loop.
#pragma once

#include <QString>

#include <functional>

class QWidget;

namespace diwan {

enum class PathKind { ExistingFile, NewFile, Folder };

struct PathQuestion {
    PathKind kind = PathKind::ExistingFile;
    QString title;
    QString start; ///< A folder or a file. A new file's ending is added to a name that is typed without one.
    QString nameFilter;
};

/// `onPicked` is not called if the operator cancels.
void pickPath(QWidget& parent, const PathQuestion& question, const std::function<void(const QString&)>& onPicked);

} // namespace diwan
