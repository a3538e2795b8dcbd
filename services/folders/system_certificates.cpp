#include "services/folders/system_certificates.h"

#include <QFile>

namespace diwan {

QString systemCertificatesFile()
{
    for (const char* path :
         {"/etc/ssl/certs/ca-certificates.crt", "/etc/pki/tls/certs/ca-bundle.crt", "/etc/ssl/ca-bundle.pem"}) {
        if (QString file = QString::fromLatin1(path); QFile::exists(file))
            return file;
    }
    return {};
}

} // namespace diwan
