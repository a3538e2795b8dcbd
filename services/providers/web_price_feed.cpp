#include "services/providers/web_price_feed.h"

#include "models/errors/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLocale>

namespace diwan {

namespace {

/// Qt reads a JSON number as a double. Its shortest spelling is the feed's own, for up to 15 digits.
std::optional<Decimal> positivePrice(const QJsonValue& value)
{
    constexpr int mostDecimals = 6;
    if (value.toDouble() < 1e-6 || value.toDouble() > 1e12)
        return std::nullopt;
    const QString shortest = QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest);
    const bool isLong = shortest.section(u'.', 1).size() > mostDecimals;
    return Decimal::parse(isLong ? QString::number(value.toDouble(), 'f', mostDecimals) : shortest);
}

[[noreturn]] void failForPrice(Provider provider, const TransferResult& reply)
{
    const QString code = plainWord(jsonObjectOf(reply)["error_code"]);
    throw Error::failed("bad-feed",
                        Text::tr("%1 gave no price that can be used (code %2).")
                            .arg(factsOf(provider).title, code.isEmpty() ? QString::number(reply.status) : code));
}

} // namespace

Task<MetalPrice> WebPriceFeed::latest(Metal metal, Currency currency)
{
    const Credentials account = co_await m_line.credentials();
    if (account.setup.provider == Provider::Lbma)
        co_return co_await fromLbma(account.setup, metal, currency);
    co_return co_await fromMetalsDev(account, metal, currency);
}

Task<MetalPrice> WebPriceFeed::fromLbma(ProviderSetup setup, Metal metal, Currency currency)
{
    const qsizetype column = QStringList{"USD", "GBP", "EUR"}.indexOf(currency.code());
    if (column < 0) {
        throw Error::refused(
            "no-price", Text::tr("The LBMA has no price in %1. It quotes in USD, GBP and EUR.").arg(currency.code()));
    }
    Transfer transfer = webRequest(setup, metal == Metal::Gold ? QString("/gold_pm.json") : QString("/silver.json"));
    // It is every day since 1968.
    transfer.longestReply = qsizetype(8) << 20;
    const TransferResult reply = co_await m_line.ask(Provider::Lbma, transfer);
    const QJsonArray days = reply.status == 200 ? QJsonDocument::fromJson(reply.body).array() : QJsonArray();
    for (qsizetype index = days.size() - 1; index >= 0; --index) {
        const QDate day = QDate::fromString(days[index]["d"].toString(), Qt::ISODate);
        const std::optional<Decimal> price = positivePrice(days[index]["v"][column]);
        if (price && day.isValid() && day <= m_clock.today())
            co_return MetalPrice{metal, currency, day, *price, WeightUnit::TroyOunce};
    }
    failForPrice(Provider::Lbma, reply);
}

Task<MetalPrice> WebPriceFeed::fromMetalsDev(Credentials account, Metal metal, Currency currency)
{
    const FormFields query{{"api_key", account.secret}, {"currency", currency.code()}, {"unit", "g"}};
    const TransferResult reply =
        co_await m_line.ask(Provider::MetalsDev, webRequest(account.setup, "/v1/latest", query));
    const QJsonValue body = jsonObjectOf(reply);
    const std::optional<Decimal> price = positivePrice(body["metals"][codeOf(metal)]);
    if (!price || body["status"] != "success" || body["currency"] != currency.code() || body["unit"] != "g")
        failForPrice(Provider::MetalsDev, reply);
    const QDate quoted =
        QDateTime::fromString(body["timestamps"]["metal"].toString(), Qt::ISODate).toLocalTime().date();
    const QDate day = quoted.isValid() ? std::min(quoted, m_clock.today()) : m_clock.today();
    co_return MetalPrice{metal, currency, day, *price, WeightUnit::Gram};
}

} // namespace diwan
