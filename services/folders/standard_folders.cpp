#include "services/folders/standard_folders.h"

#include <QStandardPaths>

namespace diwan {

// The generic locations, since the others are named after the program, and both programs must share them.

QString settingsFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/diwan";
}

QString logsFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diwan/logs";
}

QString keysFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diwan/keys";
}

QString booksFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diwan/books";
}

QString sharedBooksFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/diwan/shared";
}

} // namespace diwan
