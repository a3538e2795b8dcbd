// The options that several commands take.
#pragma once

#include "app/cli/invocation.h"
#include "models/errors/text.h"
#include "models/language/language.h"
#include "models/ledger/journal.h"
#include "models/parties/person.h"

namespace diwan {

inline constexpr auto required = Parameter::Kind::Required;
inline constexpr auto flag = Parameter::Kind::Flag;

inline Parameter dateOption()
{
    return {"--date", "YYYY-MM-DD", Text::tr("The business date, Gregorian or Hijri; today by default")};
}

inline Parameter wasOption()
{
    return {"--was", "FIELD=VALUE", Text::tr("Refuse unless the field still has this value; may be repeated"),
            Parameter::Kind::Repeated};
}

inline Parameter limitOption()
{
    return {"--limit", "N", Text::tr("List at most this many")};
}

inline Parameter portOption()
{
    return {"--port", "P", Text::tr("Answer the monitoring endpoints on this loopback port; 0 picks a free one")};
}

inline Parameter currencyOption()
{
    return {"--currency", "CODE", Text::tr("An ISO 4217 code; the book's by default")};
}

inline Parameter keyOption()
{
    return {"--key", "KEY", Text::tr("With the same key again, nothing is done twice")};
}

inline Parameter reasonOption()
{
    return {"--reason", "TEXT", Text::tr("Why; the book keeps it for good"), required};
}

inline Parameter cardOption()
{
    return {"--card", "TOKEN", Text::tr("Stripe's cus_…/pm_…; in a sandbox, ok (the default), declined or lost-reply")};
}

inline QList<Parameter> tenderOptions()
{
    return {choiceOf<PaymentMethod>({"--by", "METHOD", Text::tr("cash (the default), transfer, cheque or card")}),
            cardOption()};
}

inline QList<Parameter> contractParameters()
{
    return {{"ID", {}, Text::tr("The contract's number"), required}, dateOption()};
}

inline Parameter rebateOption()
{
    return {"--rebate", "AMOUNT", Text::tr("From what the regime gives, the default, up to the unearned profit")};
}

inline QList<Parameter> contactOptions()
{
    return {{"--email", "ADDRESS", Text::tr("Where to send notices")},
            {"--phone", "NUMBER", Text::tr("Where to send them by SMS")},
            choiceOf<Language>(
                {"--letters", "LANGUAGE", Text::tr("The language of their receipts and notices: en, ar or id")})};
}

/// Someone named by an option, with the details that contactOptions() gave.
inline Person personOf(const Invocation& call, const QString& nameOption)
{
    return {call[nameOption], call["--email"], call["--phone"], {}, call["--letters"]};
}

} // namespace diwan
