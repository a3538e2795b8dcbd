#include "ui/executors/services_panel.h"

#include "models/formats/formats.h"
#include "services/settings/settings_table.h"
#include "ui/executors/service_words.h"
#include "ui/widgets/card.h"
#include "ui/widgets/signed_label.h"

namespace diwan {

ServicesPanel::ServicesPanel(DeskPage& page)
    : m_page(page)
    , m_report(page.services().policies.report())
    , m_operations(new PagedTable(page.desk().caller, operationsSpec()))
    , m_ticker(*this, std::chrono::seconds(1), [this] { refresh(); })
{
    setObjectName("services");
    constexpr int gap = space::small + space::tight;
    m_serviceCards->setSpacing(gap);
    QHBoxLayout* caches = makeRow({}, gap);
    for (const CacheReport& cache : std::as_const(m_report.caches))
        caches->addWidget(makeCacheCard(cache), 1);

    QVBoxLayout* column = makeColumn({}, gap);
    column->addLayout(m_serviceCards);
    column->addLayout(caches);
    // The table has no room for the longest chains.
    auto* chain = new Label({}, TextRole::Caption);
    chain->setObjectName("operationPolicies");
    m_operations->onCurrent([chain](const OperationRow* row) {
        chain->setText(row ? tr("%1: %2").arg(row->first, ServiceWords::policies(row->second.policies)) : QString());
    });
    m_operations->selectFirstRowByDefault();
    column->addLayout(makeColumn({m_operations, chain}, space::tight), 1);
    setLayout(column);
    layOutServices();
}

// A real book gains and loses services as its providers are set up. Cards are only hidden: a reset may be under way.
void ServicesPanel::layOutServices()
{
    for (const OutsideServiceReport& service : std::as_const(m_report.services)) {
        if (!m_services.contains(service.name))
            m_serviceCards->addWidget(makeServiceCard(service), 1);
    }
    for (const auto& [name, parts] : m_services.asKeyValueRange())
        parts.card->setHidden(std::ranges::count(m_report.services, name, &OutsideServiceReport::name) == 0);
    if (!m_noServices && m_report.services.isEmpty())
        m_serviceCards->addWidget(m_noServices = makeNoServicesCard());
    if (m_noServices)
        m_noServices->setHidden(!m_report.services.isEmpty());
}

QPushButton* ServicesPanel::makeSettingsButton(const QString& name, const QString& text, const QString& key) const
{
    return makeIconButton(
        {name + "Settings", text, Icon::Settings, [this, key] { m_page.desk().go("settings", {{"group-of", key}}); }});
}

QWidget* ServicesPanel::makeServiceCard(const OutsideServiceReport& service)
{
    const QString& name = service.name;
    auto* card = new Card(service.title);
    const ServiceParts parts{card, new SignedLabel(name + "Breaker"), new Label({}, TextRole::Muted),
                             new Label({}, TextRole::Caption), makeButton({name + "Reset", tr("Reset")})};
    parts.reset->setToolTip(plainToolTip(tr("Forget the failures, and let calls through again now")));
    connect(parts.reset, &QPushButton::clicked, this, [this, button = parts.reset, name, title = service.title] {
        m_page.act(button, m_page.services().policies.resetBreaker(name), [this, title] {
            m_page.announce(tr("Calls to %1 go through again. If they still fail, they will be held back.").arg(title));
            refresh();
        });
    });
    m_services.insert(name, parts);

    card->setObjectName(name + "Service");
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->addToHeader(parts.reset);
    card->addToHeader(makeSettingsButton(name, tr("Change the policies of %1").arg(service.title), "services." + name));
    card->body().addLayout(makeColumn({parts.state, parts.rate, parts.load->wrapped(), nullptr}, 2));
    return card;
}

QWidget* ServicesPanel::makeNoServicesCard()
{
    auto* card = new Card(tr("No outside services are set up"));
    card->setObjectName("noOutsideServices");
    auto* text = new Label(tr("This book has no card gateway, mail, SMS or price feed, so there is no breaker to "
                              "watch. Set them up in Settings, under Providers."),
                           TextRole::Muted);
    card->body().addWidget(text->wrapped());
    return card;
}

QWidget* ServicesPanel::makeCacheCard(const CacheReport& cache)
{
    const QString& name = cache.name;
    const QString title = cacheTitle(name);
    const CacheParts parts{new Label, new Label({}, TextRole::Caption)};
    m_caches.insert(name, parts);
    QPushButton* evict = makeButton({name + "Evict", tr("Evict")});
    evict->setToolTip(plainToolTip(tr("Empty it. Nothing is lost: what is needed is read from the book again.")));
    connect(evict, &QPushButton::clicked, this, [this, evict, name, title] {
        m_page.act(evict, m_page.services().policies.evict(name), [this, title] {
            m_page.announce(tr("“%1” was emptied. It fills again from the book as it is needed.").arg(title));
            refresh();
        });
    });

    QVBoxLayout* words = makeColumn({parts.lifetime}, 2);
    words->insertLayout(0, makeRow({new Label(title, TextRole::Heading), parts.usage, nullptr}));
    QHBoxLayout* row = makeRow({evict, makeSettingsButton(name, tr("Change “%1”").arg(title), "caches." + name)});
    row->insertLayout(0, words, 1);
    auto* card = new Card;
    card->setObjectName(name + "Cache");
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->body().addLayout(row);
    return card;
}

TableSpec<ServicesPanel::OperationRow> ServicesPanel::operationsSpec() const
{
    using Row = const OperationRow&;
    const auto within = [](int percent, Duration OperationTiming::* time) {
        return Column<OperationRow>{tr("%1 % within").arg(formatCount(percent)),
                                    [time](Row row) { return ServiceWords::timeTaken(row.second.*time); },
                                    QString::number(percent), CellKind::Amount};
    };
    const auto errors = [](Row row) {
        return Cell(formatCount(row.second.unsuccessful), Tone::Neutral, tr("Denied, refused, failed or cancelled"));
    };
    return {.name = "operationTable",
            .accessibleName = tr("Operations since the book was opened"),
            .columns = {{tr("Operation"), &OperationRow::first, "name"},
                        {tr("Calls"), [](Row row) { return formatCount(row.second.calls); }, "calls", CellKind::Amount},
                        {tr("Errors"), errors, "errors", CellKind::Amount},
                        within(50, &OperationTiming::median),
                        within(95, &OperationTiming::percentile95),
                        within(99, &OperationTiming::percentile99),
                        {tr("Policies, from the outside in"),
                         [](Row row) { return ServiceWords::policies(row.second.policies); },
                         {},
                         CellKind::Text,
                         ColumnWidth::Stretch}},
            .key = &OperationRow::first,
            .rows = [this] { return sortedOperations(); },
            .empty = {Icon::Executors, tr("No operations yet"), tr("Each is listed once it has been called.")}};
}

QList<ServicesPanel::OperationRow> ServicesPanel::sortedOperations() const
{
    QList<OperationRow> rows(m_report.operations.keyValueBegin(), m_report.operations.keyValueEnd());
    const PageRequest& order = m_operations->model().order();
    const auto sortBy = [&](const QString& key, auto OperationTiming::* figure) {
        if (order.sortBy == key)
            std::ranges::sort(rows, {},
                              [figure](const OperationRow& row) { return std::tie(row.second.*figure, row.first); });
    };
    sortBy("calls", &OperationTiming::calls);
    sortBy("errors", &OperationTiming::unsuccessful);
    sortBy("50", &OperationTiming::median);
    sortBy("95", &OperationTiming::percentile95);
    sortBy("99", &OperationTiming::percentile99);
    if (order.descending)
        std::ranges::reverse(rows);
    return rows;
}

void ServicesPanel::refresh()
{
    m_report = m_page.services().policies.report();
    layOutServices();
    for (const OutsideServiceReport& service : std::as_const(m_report.services)) {
        const ServiceParts parts = m_services.value(service.name);
        const CallPolicyStatus& status = service.status;
        const ExecutorVerdict state = ServiceWords::state(service);
        parts.state->setStatus(state.headline, state.tone);
        parts.rate->setText(state.advice);
        parts.load->setText(
            tr("In flight %1 · waiting %2 · retries %3")
                .arg(formatCompact(status.inFlight), formatCompact(status.waiting), formatCompact(status.retries)));
        parts.reset->setVisible(status.breaker.state != BreakerState::Closed);
    }
    for (const CacheReport& cache : std::as_const(m_report.caches)) {
        const CacheParts parts = m_caches.value(cache.name);
        parts.usage->setText(ServiceWords::usage(cache));
        parts.lifetime->setText(ServiceWords::lifetime(cache.spec));
        parts.lifetime->setToolTip(plainToolTip(cache.spec.toString()));
    }
    m_operations->refresh();
}

} // namespace diwan
