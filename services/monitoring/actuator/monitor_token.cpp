#include "services/monitoring/actuator/monitor_token.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/secrets/keychain.h"

#include <QRandomGenerator>

#include <array>

namespace diwan {

namespace {
constexpr QLatin1String tokenInKeychain("monitor-token");
} // namespace

QByteArray monitorToken()
{
    const QByteArray given = qgetenv("DIWAN_MONITOR_TOKEN").trimmed();
    Keychain keychain;
    return given.isEmpty() ? readSecret(keychain, tokenInKeychain).toUtf8() : given;
}

QByteArray newMonitorToken()
{
    std::array<quint32, 8> random{};
    QRandomGenerator::system()->generate(random.begin(), random.end());
    QByteArray token = QByteArray(reinterpret_cast<const char*>(random.data()), sizeof random).toHex();
    try {
        Keychain keychain;
        storeSecret(keychain, tokenInKeychain, QString::fromLatin1(token));
    } catch (const Error& error) {
        throw Error::failed(error.code(), error.message() + u'\n'
                                              + Text::tr("Set DIWAN_MONITOR_TOKEN to a long random text instead."));
    }
    return token;
}

} // namespace diwan
