#include "services/documents/printer.h"

#include "models/validation/rules.h"
#include "services/documents/rendering.h"
#include "services/documents/stationery.h"
#include "services/operations/declared_operations.h"
#include "services/runtime/runtime.h"
#include "services/storage/book_files.h"

namespace diwan {

Printer::Printer(Runtime& runtime, OperationChain& chain, Book& book)
    : m_runtime(runtime)
    , m_chain(chain)
    , m_book(book)
{
}

Task<> Printer::save(Document document, QString path)
{
    return m_chain.run(declared("documents.save"), {}, drawAndSave(std::move(document), std::move(path)));
}

Task<QByteArray> Printer::draw(Document document)
{
    document = co_await m_book.read("documents.letterhead", [&](const Reader& reader) {
        return onLetterhead(document, reader, m_book.identity());
    });
    co_return co_await m_runtime.cpu.run("documents.draw", taskOf([&] { return pdfOf(document); }));
}

Task<> Printer::drawAndSave(Document document, QString path)
{
    Validator validator;
    std::ignore = validator.accept(validator.required("file", path, rule::oneLine));
    saveFile(path, co_await draw(std::move(document)), m_book.path());
}

} // namespace diwan
