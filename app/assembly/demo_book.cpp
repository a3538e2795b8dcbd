#include "app/assembly/demo_book.h"

#include "app/assembly/institution.h"
#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/book.h"

#include <QFileInfo>

namespace diwan {

DemoBook::DemoBook(const QString& named, const Clock& clock)
    : m_path(named)
{
    const bool exists = QFileInfo::exists(named);
    if (exists && Book::isSandbox(named))
        return;
    if (exists || named.isEmpty()) {
        if (!m_scratch.emplace().isValid())
            throw Error::failed("disk",
                                Text::tr("The demo needs a temporary folder: %1").arg(m_scratch->errorString()));
        m_path = m_scratch->filePath("demo.diwan");
    }
    Institution::createBook(m_path, {Text::tr("Date Palm Trust"), "USD", true, "demo"}, clock);
}

} // namespace diwan
