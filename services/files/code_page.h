// Tells which legacy code page a text is in.
#pragma once

#include <QString>

#include <string_view>

namespace diwan {

/// From a sample around the bytes above 127. Refuses, naming --encoding, if it fits none.
QString codePageOf(std::string_view sample);

} // namespace diwan
