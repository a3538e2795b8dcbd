#include "services/operations/operation_chain.h"

#include "models/errors/text.h"
#include "services/audit/audit_log.h"
#include "services/operations/four_eyes.h"
#include "services/runtime/log.h"
#include "services/runtime/trace.h"

namespace diwan {

namespace {

Q_LOGGING_CATEGORY(operationLog, "diwan.operations")

/// A refusal's words may quote what was typed, so only its code is logged.
void logEnd(Operation operation, const std::optional<Error>& error)
{
    const QString ending = error ? "ended with " + error->code() : QString("succeeded");
    if (error && error->kind() != Error::Kind::Refused)
        qCInfo(operationLog).noquote() << operation.name << ending << "-" << error->summary();
    else if (operation.audited == Audited::Yes)
        qCInfo(operationLog).noquote() << operation.name << ending;
    else
        qCDebug(operationLog).noquote() << operation.name << ending;
}

CallOutcome outcomeOf(const std::exception_ptr& error)
{
    if (!error)
        return CallOutcome::Success;
    const Error ending = errorForOperator(error);
    if (ending.awaitedApproval() != 0)
        return CallOutcome::Success;
    return ending.kind() == Error::Kind::Denied ? CallOutcome::Denied : CallOutcome::Error;
}

} // namespace

Error errorForOperator(const std::exception_ptr& thrown)
{
    try {
        std::rethrow_exception(thrown);
    } catch (const Cancelled&) {
        return Error::refused("cancelled", Text::tr("The work was cancelled."));
    } catch (const Rejected& rejected) {
        return Error::failed("busy", QString::fromUtf8(rejected.what()));
    } catch (...) {
        return Error::from(thrown);
    }
}

OperationChain::OperationChain(Runtime& runtime, Book& book, const AccessControl& access)
    : m_runtime(runtime)
    , m_book(book)
    , m_access(access)
{
}

ValidationContext OperationChain::validationContext() const
{
    return {m_runtime.clock.today(), m_book.identity().currency, m_book.calendar()};
}

Task<> OperationChain::pass(Operation operation, QJsonObject arguments, TaskFrame* body)
{
    // A request to stop passes down only: cancelling an operation must not stop whoever called it.
    // NOLINTNEXTLINE(performance-unnecessary-copy-initialization): the reference is this thread's.
    const CallContext caller = CallContext::current();
    const CallContext call = caller.withNewTrace(m_access.resolve(caller.operatorName()), &m_runtime.tracer);
    if (call.recording() && operation.audited == Audited::Yes)
        call.recording()->markSignificant();
    const std::stop_callback passOn(caller.stopToken(), [&call] { call.requestStop(); });

    const Instant began = m_runtime.clock.now();
    try {
        co_await m_runtime.io.run(operation.name, perform(operation, body), call);
    } catch (...) {
        body->error = std::current_exception();
    }
    m_runtime.operations.record(operation.name, m_runtime.clock.now() - began, outcomeOf(body->error),
                                call.policiesPassed() | Policy::Trace | Policy::Access | Policy::Metrics);
    if (!body->error)
        co_return;

    const Error error = errorForOperator(body->error);
    body->error = std::make_exception_ptr(error);
    if (error.awaitedApproval() == 0 && (operation.audited == Audited::Yes || error.kind() == Error::Kind::Denied)) {
        // On `database`, which may have room when the error is that `io` has none.
        const Outcome<void> audited =
            co_await m_runtime.database
                .run("audit.append", audit(operation.name, std::move(arguments), error), call.detached())
                .outcome();
        if (!audited.succeeded())
            qCWarning(runtimeLog).noquote() << "Not audited:" << operation.name << describeError(audited.error());
    }
}

// In the call's own context, so that its line in the log has its trace.
Task<> OperationChain::perform(Operation operation, TaskFrame* body)
{
    try {
        m_access.require(CallContext::current(), operation);
        std::optional<Proposal> held;
        try {
            co_await TaskCall<takeResult<void>>{body};
        } catch (const NeedsApproval& needs) {
            held = needs.proposal();
        }
        if (held)
            co_await fileForApproval(*held);
    } catch (...) {
        logEnd(operation, errorForOperator(std::current_exception()));
        throw;
    }
    logEnd(operation, std::nullopt);
}

Task<> OperationChain::fileForApproval(Proposal proposal)
{
    if (!m_repeats.contains(proposal.operation))
        throw std::logic_error("Nothing would carry this out: call whenApproved() for it");
    const auto [id, wasWaiting] = co_await m_book.write([&](Transaction& tx) { return fileRequest(tx, proposal); });
    const QString news =
        wasWaiting
            ? Text::tr("The very same is waiting already, as request %1. If you mean a second one, give it another "
                       "note or key.")
            : Text::tr(
                  "This is now request %1, and waits for another operator's approval. Nothing is done until then.");
    throw Error::awaitingApproval(id.value, news.arg(id.value));
}

Task<> OperationChain::repeat(const QString& operation, const QJsonObject& request) const
{
    const auto found = m_repeats.constFind(operation);
    if (found == m_repeats.cend())
        throw Error::refused("unknown-operation",
                             Text::tr("This version of Diwan cannot carry out %1.").arg(operation));
    return (*found)(request);
}

Task<> OperationChain::audit(QString operation, QJsonObject arguments, Error error)
{
    co_await m_book.write([&](Transaction& tx) { auditFailure(tx, operation, arguments, error); });
}

void OperationChain::auditUnawaited(const UnawaitedError& unawaited)
{
    // Not spawned: if this fails too, it must not come back here.
    m_runtime.database.startAny(
        "audit.append", audit(unawaited.task, unawaited.arguments, errorForOperator(unawaited.error)),
        unawaited.context.detached(), [task = unawaited.task](const TaskFrame& frame) {
            if (frame.error)
                qCWarning(runtimeLog).noquote() << "Not audited:" << task << describeError(frame.error);
        });
}

} // namespace diwan
