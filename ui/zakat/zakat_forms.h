// The forms of the Zakat page.
#pragma once

#include "ui/desk/import_dialog.h"

namespace diwan {

struct MetalPrice;

class ZakatForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::ZakatForms)

public:
    static void setPrice(const Desk& desk, Currency currency, const std::function<void(MetalPrice)>& onSet,
                         QWidget* parent);
    static void importPrices(const Desk& desk, ConsolePage& page);
    static void importAccounts(const Desk& desk, ConsolePage& page);
    /// Asks for a date. `start` is then given it, and the form closes.
    static void startRun(const Desk& desk, const std::function<void(const QString&)>& start, QWidget* parent);

    static QString priceText(const MetalPrice& price); ///< "131.45 USD a gram"

private:
    static void addUnit(FormDialog& form);
};

} // namespace diwan
