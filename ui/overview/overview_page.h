// The Overview page: is all well, and what needs me? Each figure opens the rows behind it.
#pragma once

#include "ui/desk/desk_page.h"

namespace diwan {

struct Alert;
struct CrashFound;
struct OverviewFigures;
class AttentionList;
class BarChart;
class Card;
class StatTile;

class OverviewPage final : public DeskPage {
    Q_DECLARE_TR_FUNCTIONS(diwan::OverviewPage)

public:
    explicit OverviewPage(const Desk& desk);
    ~OverviewPage() override;

    void refresh() override;

private:
    StatTile* makeTile(const QString& name, const QString& caption, const QString& page, const Focus& focus);
    void addAttentionItems();
    [[nodiscard]] Currency shownCurrency() const;
    void draw();
    void drawTiles();
    void drawChart();
    void drawFunds();
    void drawAttention();
    void drawCounts(const QList<Alert>& alerts);
    [[nodiscard]] std::optional<CrashFound> unseenCrash() const;

    std::unique_ptr<OverviewFigures> m_figures;
    Latest m_reading;
    QComboBox* m_currency;
    StatTile* m_today;
    StatTile* m_zakatDue;
    StatTile* m_zakatHeld;
    StatTile* m_arrears;
    Card* m_chartCard;
    BarChart* m_chart;
    QVBoxLayout* m_fundRows = makeColumn();
    QMap<QString, StatTile*> m_funds;
    AttentionList* m_attention;
    QPushButton* m_askGateway = nullptr;
    QPushButton* m_sendAgain = nullptr;
    bool m_wasCrashShown = false;
};

} // namespace diwan
