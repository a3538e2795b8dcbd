#include "services/storage/read_limit.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"

#include <sqlite3.h>

namespace diwan {

ReadLimit::ReadLimit(Connection& connection, const Clock& clock, Duration limit)
    : m_handle(connection.nativeHandle())
    , m_clock(clock)
    , m_limit(limit)
    , m_deadline(clock.now() + limit)
    , m_context(CallContext::current())
{
    // About a millisecond of work.
    constexpr int stepsBetweenLooks = 50'000;
    if (m_handle)
        sqlite3_progress_handler(m_handle, stepsBetweenLooks, &ReadLimit::shouldInterrupt, this);
}

ReadLimit::~ReadLimit()
{
    if (m_handle)
        sqlite3_progress_handler(m_handle, 0, nullptr, nullptr);
}

int ReadLimit::shouldInterrupt(void* self)
{
    auto& limit = *static_cast<ReadLimit*>(self);
    limit.m_wasReached |= limit.m_context.stopRequested() || limit.m_clock.now() >= limit.m_deadline;
    return limit.m_wasReached ? 1 : 0;
}

void ReadLimit::throwIfReached() const
{
    if (!m_wasReached)
        return;
    m_context.throwIfStopRequested();
    throw Error::failed("read-timed-out",
                        Text::tr("Reading the book took more than %1 s, and was given up. Nothing was changed. Ask "
                                 "for less, or raise the setting book.read_time_limit.")
                            .arg(std::chrono::ceil<std::chrono::seconds>(m_limit).count()));
}

} // namespace diwan
