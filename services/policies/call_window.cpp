#include "services/policies/call_window.h"

namespace diwan {

void CallWindow::add(Call call)
{
    m_calls.push_back(call);
    m_failed += call.failed ? 1 : 0;
    m_slow += call.wasSlow ? 1 : 0;
}

void CallWindow::keepLatest(int calls)
{
    for (; std::ssize(m_calls) > calls; m_calls.pop_front()) {
        m_failed -= m_calls.front().failed ? 1 : 0;
        m_slow -= m_calls.front().wasSlow ? 1 : 0;
    }
}

} // namespace diwan
