// The Zakat page: today's nisab and what is owed, over a tab for each part of the work.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

class DeskTabs;
class StatTile;
struct DuesSummary;

class ZakatPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::ZakatPage)

public:
    explicit ZakatPage(const Desk& desk);

    void refresh() override;
    /// "set-price" opens that form for a currency. "tab" is runs (the default), results, dues, accounts, anniversaries,
    /// payouts, recipients, prices, policies or calendar, and that tab reads the other keys.
    void focusOn(const Focus& focus) override;

private:
    void addTabs();
    [[nodiscard]] Currency shownCurrency() const;
    void readNisab();
    void showDues(const DuesSummary& dues);
    void askToRun();
    void run(const QString& date, const QString& policy);

    QComboBox* m_currency;
    StatTile* m_nisab;
    StatTile* m_due;
    StatTile* m_collected;
    StatTile* m_outstanding;
    DeskTabs* m_tabs;
    QPushButton* m_run = nullptr;
    std::vector<EventBus::Subscription> m_forAnniversaries;
    Latest m_readingCurrencies;
    Latest m_readingNisab;
    Latest m_readingDues;
};

} // namespace diwan
