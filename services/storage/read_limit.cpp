#include "services/storage/read_limit.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/connection.h"

namespace diwan {

ReadLimit::ReadLimit(Connection& connection, const Clock& clock, Duration limit)
    : m_connection(connection)
    , m_clock(clock)
    , m_limit(limit)
    , m_deadline(clock.now() + limit)
    , m_context(CallContext::current())
{
    connection.interruptWhen([this] {
        if (m_context.stopRequested() || m_clock.now() >= m_deadline)
            m_wasReached = true;
        return m_wasReached.load();
    });
}

ReadLimit::~ReadLimit()
{
    m_connection.interruptWhen({});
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
