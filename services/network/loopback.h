// This computer, the only one that may be reached without TLS.
#pragma once

#include <QRegularExpression>

namespace diwan {

inline bool isLoopback(const QString& host)
{
    static const QRegularExpression form(R"(\A(localhost|127(\.(25[0-5]|2[0-4]\d|1?\d?\d)){3}|::1)\z)");
    return form.match(host).hasMatch();
}

} // namespace diwan
