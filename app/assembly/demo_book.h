// Finds the demo a book to run on. It is never a real one.
#pragma once

#include "services/runtime/clock.h"
#include "services/storage/book_location.h"

#include <QTemporaryDir>

namespace diwan {

class DemoBook {
public:
    /// A sandbox at `named` is used, and one is made there if there is no such file, or no book at that address. With
    /// anything else there, or no name, it is a scratch book that goes when this does. Blocks.
    DemoBook(const BookLocation& named, const Clock& clock);

    [[nodiscard]] const BookLocation& location() const { return m_location; }
    [[nodiscard]] bool isScratch() const { return m_scratch.has_value(); }

private:
    std::optional<QTemporaryDir> m_scratch;
    BookLocation m_location;
};

} // namespace diwan
