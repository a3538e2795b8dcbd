#include "services/documents/stationery.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

QString storedWords(const Reader& reader, const QString& name)
{
    Rows row = reader.query("SELECT text FROM wording WHERE name = ?", {name});
    return row.next() ? row.text(0) : QString();
}

} // namespace

QByteArray storedLogo(const Reader& reader)
{
    return QByteArray::fromBase64(storedWords(reader, "logo").toLatin1());
}

Document onLetterhead(Document document, const Reader& reader, const BookIdentity& book)
{
    const WrittenIn its(document.language);
    document.letterhead = {book.name, storedWords(reader, "address"), storedWords(reader, "footer"),
                           storedLogo(reader)};
    if (book.isSandbox)
        document.marks.prepend(Text::tr("DEMO: no real money moved."));
    return document;
}

} // namespace diwan
