// One tab of the Donations page.
#pragma once

#include "models/donations/fund.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class DonationTab : public QWidget {
public:
    /// It tells of its actions in the page's banner.
    DonationTab(DeskPage& page, const QString& name);

    virtual void refresh() = 0; ///< Called only while it is in view.
    virtual void focusOn(const Focus&) {}

protected:
    [[nodiscard]] DeskPage& page() const { return m_page; }
    [[nodiscard]] const Desk& desk() const { return m_page.desk(); }
    [[nodiscard]] const Services& services() const { return m_page.services(); }

    /// Reads the funds that take gifts, for a form. A second click before it has opened replaces the first.
    void withOpenFunds(const std::function<void(const QList<Fund>&)>& open);

private:
    DeskPage& m_page;
    Latest m_openingForm;
};

} // namespace diwan
