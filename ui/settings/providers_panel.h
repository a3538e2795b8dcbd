// The Providers group of the Settings page: a card for each outside service, to set it up and to test it.
#pragma once

#include "services/providers/provider_service.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class DetailsGrid;

class ProvidersPanel final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(diwan::ProvidersPanel)

public:
    explicit ProvidersPanel(DeskPage& page);

private:
    struct Parts {
        ProviderState state;
        Label* note;
        DetailsGrid* details;
        Banner* result;
        QPushButton* test;
        QPushButton* turnOff;
        QPushButton* setUp;
    };

    QWidget* makeCard(ServiceKind kind);
    void refresh();
    void display(const ProviderState& state);
    static QString secretInWords(const ProviderState& state);
    void setUp(ServiceKind kind);
    void askWhomToTest(ServiceKind kind);
    void test(ServiceKind kind, const QString& recipient);
    void turnOff(ServiceKind kind);

    DeskPage& m_page;
    std::map<ServiceKind, Parts> m_cards;
    Latest m_reading;
    EventBus::Subscription m_onChanged;
};

} // namespace diwan
