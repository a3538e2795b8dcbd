// The policies around the calls to each outside service. Thread-safe.
#pragma once

#include "models/errors/text.h"
#include "services/gateways/outside_services.h"
#include "services/policies/call_policy.h"

#include <QMap>

namespace diwan {

struct OutsidePolicies {
    explicit OutsidePolicies(Runtime& runtime)
        : gateway(QT_TRANSLATE_NOOP("Text", "Card gateway"), {}, runtime)
        , mail(QT_TRANSLATE_NOOP("Text", "Mail"), {}, runtime)
        , sms(QT_TRANSLATE_NOOP("Text", "SMS"), {}, runtime)
        , priceFeed(QT_TRANSLATE_NOOP("Text", "Price feed"), {}, runtime)
    {
    }

    /// By the names that the settings use.
    [[nodiscard]] QMap<QString, CallPolicy*> byName()
    {
        return {{"gateway", &gateway}, {"mail", &mail}, {"sms", &sms}, {"price_feed", &priceFeed}};
    }

    /// Those of the services that the book has set up.
    [[nodiscard]] QMap<QString, CallPolicy*> inUse(const OutsideServices& outside)
    {
        const QMap<const CallPolicy*, const OutsideService*> guarded{
            {&gateway, outside.gateway}, {&mail, outside.mailer}, {&sms, outside.sms}, {&priceFeed, outside.priceFeed}};
        QMap<QString, CallPolicy*> used = byName();
        used.removeIf([&guarded](QMap<QString, CallPolicy*>::iterator each) { return !isSetUp(guarded.value(*each)); });
        return used;
    }

    CallPolicy gateway;
    CallPolicy mail;
    CallPolicy sms;
    CallPolicy priceFeed;
};

} // namespace diwan
