// What both programs say on standard error when the endpoints have opened.
#pragma once

#include "models/errors/text.h"
#include "services/monitoring/actuator/endpoint_server.h"

namespace diwan {

inline QString endpointNotice(const EndpointOptions& options, quint16 port)
{
    QString notice =
        Text::tr("Monitoring endpoints: %1").arg(QString("http://127.0.0.1:%1/actuator").arg(port)) + u'\n';
    if (options.token.isEmpty()) {
        notice += Text::tr("There is no token, so only the bare health status answers. Set DIWAN_MONITOR_TOKEN, or run "
                           "diwan-cli token new.")
                  + u'\n';
    }
    return notice;
}

} // namespace diwan
