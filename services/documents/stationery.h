// The institution's letterhead, as the book holds it.
#pragma once

#include "services/documents/document.h"
#include "services/storage/book.h"

namespace diwan {

QByteArray storedLogo(const Reader& reader);
/// A sandbox's documents are also marked as a demo's.
Document onLetterhead(Document document, const Reader& reader, const BookIdentity& book);

} // namespace diwan
