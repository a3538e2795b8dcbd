// The Services tab: each outside service's breaker, each cache, and the timings of each operation. It reads only
// counters, once a second while it is in view, so it goes on while every executor is stuck.
#pragma once

#include "services/oversight/policy_service.h"
#include "ui/desk/desk_page.h"
#include "ui/widgets/paged_table.h"
#include "ui/widgets/ticker.h"

namespace diwan {

class SignedLabel;

class ServicesPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ServicesPanel)

public:
    /// It tells of its actions in the page's banner.
    explicit ServicesPanel(DeskPage& page);

    void refresh();

private:
    using OperationRow = std::pair<QString, OperationTiming>;

    struct ServiceParts {
        QWidget* card;
        SignedLabel* state;
        Label* rate;
        Label* load;
        QPushButton* reset;
    };

    struct CacheParts {
        Label* usage;
        Label* lifetime;
    };

    void layOutServices();
    QWidget* makeServiceCard(const OutsideServiceReport& service);
    static QWidget* makeNoServicesCard();
    QWidget* makeCacheCard(const CacheReport& cache);
    [[nodiscard]] QPushButton* makeSettingsButton(const QString& name, const QString& text, const QString& key) const;
    [[nodiscard]] TableSpec<OperationRow> operationsSpec() const;
    [[nodiscard]] QList<OperationRow> sortedOperations() const;

    DeskPage& m_page;
    PolicyReport m_report;
    QMap<QString, ServiceParts> m_services;
    QHBoxLayout* m_serviceCards = makeRow();
    QWidget* m_noServices = nullptr;
    QMap<QString, CacheParts> m_caches;
    PagedTable<OperationRow>* m_operations;
    Ticker m_ticker;
};

} // namespace diwan
