#include "services/monitoring/actuator/monitor_token.h"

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
    return given.isEmpty() ? readSecret(tokenInKeychain).toUtf8() : given;
}

QByteArray newMonitorToken()
{
    std::array<quint32, 8> random{};
    QRandomGenerator::system()->generate(random.begin(), random.end());
    QByteArray token = QByteArray(reinterpret_cast<const char*>(random.data()), sizeof random).toHex();
    storeSecret(tokenInKeychain, QString::fromLatin1(token));
    return token;
}

} // namespace diwan
