// The forms that put metal prices in the book.
#pragma once

#include "models/zakat/nisab.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class FormDialog;

class PriceForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::PriceForms)

public:
    /// With no metal, that of the policy in force; with no day, today. The news of it offers `next`.
    static void setPrice(DeskPage& page, Currency currency, std::optional<Metal> metal = {}, QDate day = {},
                         const Action& next = {});
    static void importPrices(DeskPage& page, Metal metal, const QString& path = {});
    /// In the page's banner. If a price was missing, with a button that sets it.
    static void showRefusal(DeskPage& page, const Error& error, const Action& retry = {});

    static QString ageOf(const MetalPrice& price, QDate today);

private:
    static void openPriceForm(DeskPage& page, const MissingPrice& wanted, const ZakatPolicy& policy,
                              const Action& next);
    static void addMetalAndUnit(FormDialog& form, Metal metal);
};

} // namespace diwan
