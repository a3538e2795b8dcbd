// Whether an open book can do its work, in the shape of Actuator's health endpoint. It takes no executor's thread.
#pragma once

#include "services/catalog/services.h"

#include <QJsonObject>

namespace diwan {

class Book;

/// `status` and `components`. It blocks to read the book once.
QJsonObject readHealth(const Services& services, const Book& book);

} // namespace diwan
