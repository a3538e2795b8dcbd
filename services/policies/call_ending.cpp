#include "services/policies/call_ending.h"

#include "models/errors/error.h"

namespace diwan {

CallEnding callEndingOf(const std::exception_ptr& error)
{
    if (!error)
        return CallEnding::Answered;
    try {
        std::rethrow_exception(error);
    } catch (const Cancelled&) {
        return CallEnding::Cancelled;
    } catch (const Rejected&) {
        return CallEnding::Rejected;
    } catch (const Error& known) {
        return known.kind() == Error::Kind::Failed ? CallEnding::Failed : CallEnding::Answered;
    } catch (...) {
        return CallEnding::Failed;
    }
}

bool isUnanswered(const std::exception_ptr& error)
{
    const CallEnding ending = callEndingOf(error);
    return ending == CallEnding::Failed || ending == CallEnding::Rejected;
}

Task<> makeAttempt(const AnyAttempt* attempt)
{
    if (const std::exception_ptr error = co_await endOf((*attempt)()))
        std::rethrow_exception(error);
}

} // namespace diwan
