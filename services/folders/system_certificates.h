// Where this computer keeps the certificate authorities that it trusts. The portable archive's libcurl knows only where
// Debian does, and libpq before 16 only a file of its own.
#pragma once

#include <QString>

namespace diwan {

QString systemCertificatesFile(); ///< Empty if none is found.

} // namespace diwan
