#include "app/assembly/demo_book.h"

#include "app/assembly/institution.h"
#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/book.h"

#include <QFileInfo>

namespace diwan {

DemoBook::DemoBook(const BookLocation& named, const Clock& clock)
    : m_location(named)
{
    const bool exists = named.isShared() ? Book::isSandbox(named).has_value() : QFileInfo::exists(named.text());
    if (exists && Book::isSandbox(named) == true)
        return;
    if (exists || named.text().isEmpty()) {
        if (!m_scratch.emplace().isValid())
            throw Error::failed("disk",
                                Text::tr("The demo needs a temporary folder: %1").arg(m_scratch->errorString()));
        m_location = m_scratch->filePath("demo.diwan");
    }
    Institution::createBook(m_location, {Text::tr("Date Palm Trust"), "USD", true, "demo"}, clock);
}

} // namespace diwan
