#include "models/zakat/recipient.h"

#include "models/errors/text.h"

namespace diwan {

QString titleOf(RecipientClass recipientClass)
{
    return std::array{Text::tr("Fuqara (the poor)"),           Text::tr("Masakin (the needy)"),
                      Text::tr("Amil (administrators)"),       Text::tr("Muallaf (to be reconciled)"),
                      Text::tr("Riqab (those in bondage)"),    Text::tr("Gharimin (debtors)"),
                      Text::tr("Fi sabilillah (God's cause)"), Text::tr("Ibn sabil (travellers)")}
        .at(size_t(recipientClass));
}

} // namespace diwan
