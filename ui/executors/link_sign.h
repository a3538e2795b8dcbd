// The header's word on the link to a shared book's server. It is hidden for a book in a file.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/badge.h"

namespace diwan {

class LinkSign final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::LinkSign)

public:
    explicit LinkSign(const Desk& desk);

private:
    void refresh();

    const Services& m_services;
    Badge* m_badge = new Badge;
    EventBus::Subscription m_onChanged;
};

} // namespace diwan
