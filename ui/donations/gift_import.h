// The dialog that imports a file of donations.
#pragma once

#include "models/donations/fund.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class GiftImport {
    Q_DECLARE_TR_FUNCTIONS(diwan::GiftImport)

public:
    static void open(DeskPage& page, const QList<Fund>& funds, const QString& file);
};

} // namespace diwan
