// The screen that window tests draw to: in memory, and the smallest that the console is made for.
#pragma once

#include <QFile>

namespace diwan {

/// Call it before the application is made. `folder` takes the platform's file of settings.
inline void useSmallScreenInMemory(const QString& folder)
{
    QFile file(folder + "/screen.json");
    if (file.open(QIODevice::WriteOnly))
        file.write(R"({"screens": [{"name": "small", "x": 0, "y": 0, "width": 1280, "height": 720, "logicalDpi": 96,
                                    "logicalBaseDpi": 96, "dpr": 1}]})");
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + file.fileName().toUtf8());
}

} // namespace diwan
