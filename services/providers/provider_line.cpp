#include "services/providers/provider_line.h"

#include "models/errors/text.h"

#include <QJsonDocument>
#include <QRegularExpression>

namespace diwan {

Task<TransferResult> ProviderLine::ask(Provider provider, Transfer transfer, QString codeIfUnsure) const
{
    TransferResult result = co_await run(std::move(transfer));
    if (!result.fault.isEmpty()) {
        throw Error::failed(result.mayHaveArrived ? codeIfUnsure : QString(notSentCode),
                            Text::tr("%1 gave no answer. %2").arg(factsOf(provider).title, result.fault));
    }
    co_return result;
}

Transfer webRequest(const ProviderSetup& setup, const QString& path, const FormFields& query)
{
    const QByteArray url = setup.address.toUtf8() + path.toUtf8() + (query.isEmpty() ? "" : '?' + formEncoded(query));
    return {.url = QUrl::fromEncoded(url), .certificates = setup.certificates};
}

QJsonObject jsonObjectOf(const TransferResult& result)
{
    return QJsonDocument::fromJson(result.body).object();
}

QString plainWord(const QJsonValue& value)
{
    static const QRegularExpression word(R"(\A[\w-]{1,100}\z)");
    const QString text = value.isDouble() ? QString::number(value.toInteger()) : value.toString();
    return word.match(text).hasMatch() ? text : QString();
}

} // namespace diwan
