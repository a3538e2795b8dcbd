// Runs restartable jobs, and keeps their history in the book. Thread-safe.
#pragma once

#include "services/progress/job_board.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class Jobs {
public:
    Jobs(Runtime& runtime, Book&)
        : m_board(runtime.clock)
    {
    }

    [[nodiscard]] JobBoard& board() { return m_board; }

private:
    JobBoard m_board;
};

} // namespace diwan
