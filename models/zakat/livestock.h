// The zakat on a herd of any size, which is paid in animals.
#pragma once

#include "models/zakat/policy.h"

namespace diwan {

enum class Animal { Sheep, Cattle, Camel };
template <>
inline constexpr std::array codes<Animal>{"sheep", "cattle", "camel"};

/// Every way of paying, sorted, such as "1 musinnah + 1 tabi". None below the nisab. A herd of cattle or camels has
/// more ways the larger it is, so one of over ten million is refused.
QStringList livestockDue(Animal animal, qint64 count, CamelRule camels);

} // namespace diwan
