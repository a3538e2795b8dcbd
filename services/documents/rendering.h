// Lays a Document out on A4. Any thread may call these; they block, and need a QGuiApplication.
#pragma once

#include "services/documents/document.h"

namespace diwan {

QByteArray pdfOf(const Document& document);
QByteArray firstPageAsPng(const Document& document);

/// A PNG that is small enough to go in every e-mail. Refuses a file that is not a PNG or a JPEG, or is too large.
QByteArray logoFromFile(const QString& path);

} // namespace diwan
