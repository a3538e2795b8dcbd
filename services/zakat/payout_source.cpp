#include "services/zakat/payout_source.h"

#include "models/errors/text.h"

namespace diwan {

JournalSource payoutSource()
{
    const auto describe = [](const Rows& row) {
        const QString recipient = row.text(0);
        const QString note = row.text(1);
        const QString what =
            (row.isNull(2) ? Text::tr("Zakat paid to %1") : Text::tr("Reversal of zakat paid to %1")).arg(recipient);
        return SourceRecord{note.isEmpty() ? what : Text::tr("%1: %2").arg(what, note),
                            "zakat",
                            {{"tab", "payouts"}, {"search", recipient}, {"payout", row.text(3)}}};
    };
    return {"zakat_payout",
            QT_TRANSLATE_NOOP("Text", "Zakat payout"),
            "zakat_payout s JOIN zakat_recipient r ON r.id = s.recipient_id JOIN party p ON p.id = r.party_id",
            "p.name, s.note, s.reverses, s.id",
            describe,
            {"p.name", "s.note"},
            {.name = "p.name"}};
}

} // namespace diwan
