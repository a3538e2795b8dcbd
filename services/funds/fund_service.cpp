#include "services/funds/fund_service.h"

#include "models/calendar/dates.h"
#include "models/errors/text.h"
#include "models/language/language.h"
#include "models/validation/rules.h"
#include "services/audit/audit_log.h"
#include "services/ledger/periods.h"
#include "services/ledger/posting.h"
#include "services/operations/declared_operations.h"
#include "services/operations/four_eyes.h"
#include "services/parties/parties.h"
#include "services/payments/request_keys.h"
#include "services/storage/listing.h"

namespace diwan {
namespace {

constexpr Operation addAFund = declared("funds.add");
constexpr Operation changeFund = declared("funds.change");
constexpr Operation moveMoney = declared("funds.move");
constexpr Operation reverseMovement = declared("funds.reverse");
constexpr TextField<MovementRequest> movementFields[]{
    {"fund", &MovementRequest::fund},         {"to", &MovementRequest::toFund}, {"amount", &MovementRequest::amount},
    {"currency", &MovementRequest::currency}, {"by", &MovementRequest::method}, {"date", &MovementRequest::date},
    {"payee", &MovementRequest::payee},       {"note", &MovementRequest::note}, {"key", &MovementRequest::key}};

QJsonObject fundArguments(const Fund& fund)
{
    return {{"fund", fund.code},
            {"name", fund.name},
            {"kind", codeOf(fund.kind)},
            {"target", fund.target ? QJsonValue(fund.target->toStringWithCode()) : QJsonValue()},
            {"closed", fund.isClosed}};
}

/// A book's first funds have a title in each language.
bool isKnownAs(const Fund& fund, const QString& name)
{
    return findFundCode(name, {fund.code})
           || inEveryLanguage([&fund] { return fundCodeFor(fund.title()); }).contains(fundCodeFor(name));
}

/// Two funds with one name could not be told apart in a form.
void requireFreeName(const Reader& reader, const QString& name, const QString& ownCode)
{
    Violations violations;
    for (const Fund& other : allFunds(reader)) {
        if (other.code != ownCode && isKnownAs(other, name))
            violations.add("name", name, Text::tr("The fund %1 is already known by this name.").arg(other.code));
    }
    violations.throwIfAny();
}

void requireAllowed(const Reader& reader, const Movement& movement, QDate today)
{
    requireOpenPeriod(reader, movement.date);
    const Fund fund = loadFund(reader, movement.fund);
    if (movement.kind == MovementKind::Return)
        return;
    if (fund.code == zakatFund)
        throw Error::refused(
            "zakat",
            Text::tr(
                "Zakat goes only to the eight classes of recipient, as a payout, and is not spent or moved here."));
    if (movement.kind == MovementKind::Transfer) {
        if (fund.kind != FundKind::Unrestricted)
            throw Error::refused(
                "restricted", Text::tr("The money of the %1 fund was given for its own purpose, and cannot be moved.")
                                  .arg(fund.title()));
        if (movement.toFund == fund.code || movement.toFund == zakatFund)
            throw Error::refused("bad-transfer", Text::tr("Money is moved to another fund, and never to zakat."));
    }
    requireSpendable(reader, fund, movement.amount, movement.date, today);
}

MovementId recordMovement(Transaction& tx, const Movement& movement, const QString& operation, MovementId reverses = {})
{
    static const Table table{
        "fund_movement",
        {"kind", "fund", "to_fund", "currency", "amount", "date", "method", "payee_id", "note", "reverses"}};
    const Money& amount = movement.amount;
    const PartyId payee = findOrAddParty(tx, Role::Payee, {movement.payee});
    const qint64 id =
        tx.insert(table, {movement.kind, movement.fund, Value::orNull(movement.toFund), amount.currency(),
                          amount.minorUnits(), movement.date, movement.method, payee, movement.note, reverses});
    postToLedger(tx, movement.journalEntry(id));
    auditSuccess(tx, operation,
                 {{"movement", id},
                  {"kind", codeOf(movement.kind)},
                  {"fund", movement.fund},
                  {"to", movement.toFund},
                  {"amount", amount.toString()},
                  {"currency", amount.currency().code()},
                  {"date", isoText(movement.date)}});
    tx.publish(FundsChanged());
    return {id};
}

Proposal proposalOf(const MovementRequest& request, const Movement& movement)
{
    QJsonObject kept = keepFields(request, movementFields);
    kept.insert("kind", codeOf(request.kind));
    const bool isTransfer = movement.kind == MovementKind::Transfer;
    return {.operation = moveMoney.name,
            .request = kept,
            .amount = movement.amount,
            .terms = {{"fund", movement.fund},
                      {"kind", codeOf(movement.kind)},
                      {"to", movement.toFund},
                      {"payee", movement.payee},
                      {"by", isTransfer ? QString() : codeOf(movement.method)},
                      dateTerm(request.date, movement.date),
                      {"note", movement.note}},
            .key = request.key,
            .isRoutine = movement.kind == MovementKind::Return};
}

Listing movementListing()
{
    return Listing(
               "m.id, m.kind, m.fund, m.to_fund, m.amount, m.currency, m.date, m.method, p.name, m.note, m.reverses, "
               "r.id",
               "fund_movement m LEFT JOIN party p ON p.id = m.payee_id LEFT JOIN fund_movement r ON r.reverses = m.id")
        .sortKeys({{"", {"m.date", "m.id"}}, {"date", {"m.date"}}, {"amount", {"m.currency", "m.amount"}}});
}

ListedMovement movementIn(const Rows& row)
{
    return {{row.integer(0)},
            {row.code<MovementKind>(1), row.text(2), row.text(3), row.money(4, 5), row.date(6),
             row.code<PaymentMethod>(7), row.text(8), row.text(9)},
            {row.integer(10)},
            !row.isNull(11)};
}

MovementId recordReversal(Transaction& tx, MovementId id, const QString& reason, QDate today)
{
    const auto found = movementListing().where("m.id = ?", {id.value}).page(tx, {}, movementIn).rows;
    if (found.isEmpty())
        throw Error::refused("unknown-movement", Text::tr("There is no movement %1.").arg(id.value));
    if (found.first().isReversed || found.first().reverses)
        throw Error::refused("reversed",
                             Text::tr("Movement %1 has been reversed, or is itself a reversal.").arg(id.value));
    Movement undoing = found.first().movement;
    if (undoing.kind == MovementKind::Return)
        requireSpendable(tx, loadFund(tx, undoing.fund), undoing.amount, today, today);
    else if (undoing.kind == MovementKind::Transfer)
        requireRefundable(tx, loadFund(tx, undoing.toFund), undoing.amount, today, today);
    requireFourEyes(tx, {reverseMovement.name,
                         {{"movement", id.value}, {"reason", reason}},
                         undoing.amount,
                         {{"fund", undoing.fund},
                          {"kind", codeOf(undoing.kind)},
                          {"payee", undoing.payee},
                          {"date", isoText(undoing.date)},
                          {"reason", reason}}});
    undoing.amount = -undoing.amount;
    undoing.date = today;
    undoing.note = reason;
    return recordMovement(tx, undoing, reverseMovement.name, id);
}

} // namespace

std::optional<qint64> FundStanding::percentRaised() const
{
    if (!fund.target)
        return std::nullopt;
    constexpr qint64 mostTimesOver = 1'000;
    const qint64 target = fund.target->minorUnits();
    const qint64 given = raised.in(fund.target->currency()).minorUnits();
    if (given / target >= mostTimesOver)
        return mostTimesOver * 100;
    return (Fraction(given) * Fraction(100) / Fraction(target)).rounded(Rounding::Down);
}

FundService::FundService(OperationChain& chain)
    : m_chain(chain)
{
    chain.whenApproved(moveMoney, [this](const QJsonObject& kept) {
        MovementRequest request = requestFrom(kept, movementFields);
        request.kind = parseCode<MovementKind>(kept["kind"].toString());
        return withoutResult(move(request));
    });
    chain.whenApproved(reverseMovement, [this](const QJsonObject& kept) {
        return withoutResult(reverse({kept["movement"].toInteger()}, kept["reason"].toString()));
    });
}

Task<QList<Fund>> FundService::list()
{
    return m_chain.read(declared("funds.list"), allFunds);
}

Task<QList<FundStanding>> FundService::standings()
{
    return m_chain.read(declared("funds.standings"), [](const Reader& reader) {
        QList<FundStanding> standings;
        for (const Fund& fund : allFunds(reader))
            standings +=
                FundStanding{fund, raisedBy(reader, fund.code), heldBy(reader, fund), spendableBy(reader, fund)};
        return standings;
    });
}

Task<Fund> FundService::add(FundRequest request)
{
    return m_chain.write(addAFund, {},
                         [request = std::move(request)](Transaction& tx, const ValidationContext& context) {
                             Fund fund = validated(request, context);
                             requireFreeName(tx, fund.name, {});
                             requireRoomForFund(fundCodes(tx));
                             addFund(tx, fund);
                             auditSuccess(tx, addAFund.name, fundArguments(fund));
                             return fund;
                         });
}

Task<Fund> FundService::change(QString fund, std::function<void(FundRequest&)> edit, Seen seen)
{
    const QJsonObject arguments{{"fund", fund}};
    return m_chain.write(changeFund, arguments,
                         [fund = std::move(fund), edit = std::move(edit),
                          seen = std::move(seen)](Transaction& tx, const ValidationContext& context) {
                             const Fund before = loadFund(tx, fund);
                             FundRequest request = FundRequest::from(before);
                             requireUnchanged(seen, seenOf(request));
                             edit(request);
                             Fund after = validated(request, context);
                             requireFreeName(tx, after.name, before.code);
                             after.code = before.code;
                             after.kind = before.kind;
                             if (after.name == before.title())
                                 after.name = before.name;
                             storeFundPlan(tx, after);
                             auditSuccess(tx, changeFund.name, fundArguments(after));
                             return after;
                         });
}

Task<MovementId> FundService::move(MovementRequest request)
{
    const QJsonObject arguments{{"kind", codeOf(request.kind)},
                                {"fund", request.fund},
                                {"amount", request.amount},
                                {"currency", request.currency}};
    return m_chain.write(
        moveMoney, arguments, [request = std::move(request)](Transaction& tx, const ValidationContext& context) {
            Validator validator(context);
            const auto checked = request.check(validator);
            const QStringList funds = fundCodes(tx);
            const auto known = [&](const QString& field, const QString& typed) {
                return typed.trimmed().isEmpty() ? QString()
                                                 : checkFund(validator, field, typed, funds).value.value_or(QString());
            };
            const QString from = known("fund", request.fund);
            const QString to = request.kind == MovementKind::Transfer ? known("to", request.toFund) : QString();
            Movement movement = validator.accept(checked);
            movement.fund = from;
            movement.toFund = to;

            const RequestKey key(request.key,
                                 {moveMoney.name, codeOf(movement.kind), from, to, movement.amount.toStringWithCode(),
                                  codeOf(movement.method), movement.payee, movement.note, request.date.trimmed()});
            if (const auto earlier = key.earlierAnswer(tx))
                return MovementId{earlier->result.toLongLong()};
            requireAllowed(tx, movement, context.today);
            requireFourEyes(tx, proposalOf(request, movement));
            const MovementId id = recordMovement(tx, movement, moveMoney.name);
            key.remember(tx, {.result = QString::number(id.value)});
            return id;
        });
}

Task<MovementId> FundService::reverse(MovementId id, QString reason)
{
    return m_chain.write(reverseMovement, {{"movement", id.value}},
                         [id, reason = std::move(reason)](Transaction& tx, const ValidationContext& context) {
                             Validator validator(context);
                             return recordReversal(tx, id,
                                                   validator.accept(validator.required("reason", reason, rule::label)),
                                                   context.today);
                         });
}

Task<Page<ListedMovement>> FundService::movements(QString fund, PageRequest page)
{
    return m_chain.read(declared("funds.movements"),
                        [fund = std::move(fund), page = std::move(page)](const Reader& reader) {
                            Listing listing = movementListing();
                            if (!fund.isEmpty())
                                listing.where("? IN (m.fund, m.to_fund)", {loadFund(reader, fund).code});
                            return listing.page(reader, page, movementIn);
                        });
}

Seen seenOf(const FundRequest& fund)
{
    return {{"name", fund.name},
            {"purpose", fund.purpose},
            {"target", fund.target},
            {"currency", fund.currency},
            {"closed", seenAs(fund.isClosed)}};
}

} // namespace diwan
