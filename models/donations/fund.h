// A fund: money that the institution holds for one purpose.
#pragma once

#include "models/keys/codes.h"
#include "models/money/money.h"
#include "models/validation/validator.h"

#include <QStringList>

#include <optional>

namespace diwan {

enum class FundKind {
    Unrestricted, ///< Its money may be moved to another fund.
    Restricted, ///< Its money is spent on its own purpose alone.
    Endowment, ///< A waqf: gifts are its principal, and only what that returns is spent.
};
template <>
inline constexpr std::array codes<FundKind>{"unrestricted", "restricted", "endowment"};

inline constexpr QLatin1String defaultFund("sadaqah");
inline constexpr QLatin1String zakatFund("zakat");
inline constexpr QLatin1String fitrFund("fitr");

struct Fund {
    QString code;
    FundKind kind = FundKind::Restricted;
    QString name; ///< Empty for a starting fund that has not been renamed.
    QString purpose;
    std::optional<Money> target;
    bool isClosed = false; ///< It takes no new gifts. What it holds can still be spent.

    [[nodiscard]] QString title() const;
};

/// Those that a new book starts with.
QList<Fund> startingFunds();

/// "Winter Appeal 2026" is "winter-appeal-2026". It is part of the names of ledger accounts.
QString fundCodeFor(const QString& name);

/// The fund among `funds` that the text names, in any case or by a usual name; the default one for empty text.
QString parseFund(const QString& text, const QStringList& funds);
std::optional<QString> findFundCode(const QString& text, const QStringList& funds);
Checked<QString> checkFund(Validator& validator, const QString& name, const QString& text, const QStringList& funds);

} // namespace diwan
