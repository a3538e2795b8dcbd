#include "tests/faults/rig/open_book.h"
#include "services/storage/book.h"

namespace diwan {

OpenBook::OpenBook(const QString& folder, const Clock& clock, PaymentGateway* gateway, QString address)
    : m_folder(folder)
    , m_address(std::move(address))
    , m_clock(clock)
    , m_gateway(gateway)
{
    if (m_address.isEmpty() ? !QFileInfo::exists(path()) : !Book::isSandbox(m_address).has_value())
        Institution::createBook(path(), {"Olive Trust", "USD", true}, clock);
    open();
}

void OpenBook::open()
{
    Settings settings = Settings::defaults();
    for (CallPolicyOptions& service : settings.services)
        service.retry.wait = {};
    // Time that is skipped to end a call to the gateway must not end a read too.
    settings.readTimeLimit = std::chrono::hours(24);
    Surroundings surroundings;
    if (m_gateway)
        surroundings.outside = OutsideServices{m_gateway};
    m_institution.emplace(path(), Configuration(settings), m_clock, surroundings);
}

} // namespace diwan
