#include "services/runtime/signal_stack.h"

#include <QtGlobal>

#include <csignal>

#include <sys/mman.h>

namespace diwan {

namespace {

class SignalStack {
public:
    SignalStack()
    {
        // The sanitizers give each thread one, and unmap whichever they find when it ends.
        stack_t stack{};
        if (sigaltstack(nullptr, &stack) != 0 || (stack.ss_flags & SS_DISABLE) == 0)
            return;
        // Mapped, so that it takes no memory until it is used.
        m_memory = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_STACK, -1, 0);
        stack = {.ss_sp = m_memory, .ss_size = size};
        if (m_memory != MAP_FAILED)
            sigaltstack(&stack, nullptr);
    }

    ~SignalStack()
    {
        const stack_t none{.ss_flags = SS_DISABLE};
        if (m_memory != MAP_FAILED && sigaltstack(&none, nullptr) == 0)
            munmap(m_memory, size);
    }
    Q_DISABLE_COPY_MOVE(SignalStack)

private:
    static constexpr size_t size = 65'536;

    void* m_memory = MAP_FAILED;
};

} // namespace

void reserveSignalStack()
{
    thread_local const SignalStack stack;
}

} // namespace diwan
