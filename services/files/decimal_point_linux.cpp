#include "services/files/decimal_point.h"

#include <QScopeGuard>

#include <clocale>

namespace diwan {

void withDecimalPoint(const std::function<void()>& work)
{
    static auto* const plain = newlocale(LC_ALL_MASK, "C", nullptr);
    const auto restore = qScopeGuard([before = uselocale(plain)] { uselocale(before); });
    work();
}

} // namespace diwan
