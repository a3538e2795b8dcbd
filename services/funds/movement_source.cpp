#include "services/funds/movement_source.h"

#include "models/errors/text.h"
#include "services/funds/fund_requests.h"

namespace diwan {

JournalSource movementSource()
{
    const auto describe = [](const Rows& row) {
        const QString note = row.text(2);
        QString words = Text::tr("Transfer between funds: %1").arg(note);
        if (!row.isNull(3))
            words = Text::tr("Reversal of movement %1: %2").arg(row.text(3), note);
        else if (row.code<MovementKind>(0) == MovementKind::Spending)
            words = Text::tr("Paid to %1: %2").arg(row.text(1), note);
        else if (row.code<MovementKind>(0) == MovementKind::Return)
            words = Text::tr("Return: %1").arg(note);
        return SourceRecord{words, "donations", {{"tab", "funds"}, {"fund", row.text(4)}, {"movement", row.text(5)}}};
    };
    return {"fund_movement",
            QT_TRANSLATE_NOOP("Text", "Fund movement"),
            "fund_movement s LEFT JOIN party p ON p.id = s.payee_id",
            "s.kind, p.name, s.note, s.reverses, s.fund, s.id",
            describe,
            {"p.name", "s.note"},
            {.name = "p.name"}};
}

} // namespace diwan
