// An e-mail as the bytes that SMTP carries. libcurl sends them as they are, so they are all ASCII, with CRLF.
#pragma once

#include "services/gateways/outside_services.h"

namespace diwan {

struct Mailbox {
    QString name;
    QString address;
};

/// With its domain in ASCII. Refuses anything that is not one address.
QByteArray asciiAddress(const QString& address);
/// Refuses a line break in a name, an address or the subject.
QByteArray mailText(const Mailbox& from, const Message& message, const QDateTime& now);

} // namespace diwan
