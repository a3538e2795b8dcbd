// Where each platform expects a user's settings and data. None of these folders need exist yet.
#pragma once

#include <QString>

namespace diwan {

QString settingsFolder();
QString logsFolder();
QString keysFolder();
/// Not under Documents, which is often synchronised: a copy that is taken while a book is open can be damaged.
QString booksFolder();
/// This computer's own files about the books that it shares: their flight recorders, and by default their backups.
QString sharedBooksFolder();

} // namespace diwan
