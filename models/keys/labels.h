// Short texts that people type: names, numbers and descriptions.
#pragma once

#include <QString>

namespace diwan {

/// One line that a database stores unchanged and a terminal shows as it is: runs of spaces, control characters and
/// code points that are not characters each become one space. An accent is composed with its letter.
QString printable(QStringView text);

} // namespace diwan
