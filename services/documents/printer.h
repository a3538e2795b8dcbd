// Saves a document as a PDF on the institution's letterhead. Thread-safe.
#pragma once

#include "services/documents/document.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class Printer {
public:
    Printer(Runtime& runtime, OperationChain& chain, Book& book);

    Task<> save(Document document, QString path);
    /// For an operation that is under way.
    Task<QByteArray> draw(Document document);

private:
    Task<> drawAndSave(Document document, QString path);

    Runtime& m_runtime;
    OperationChain& m_chain;
    Book& m_book;
};

} // namespace diwan
