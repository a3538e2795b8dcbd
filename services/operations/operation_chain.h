// The one way into every service: trace → access → metrics → validation → body. A body audits its own success, inside
// its transaction; the chain audits denials and errors, whose work has rolled back. Thread-safe.
#pragma once

#include "models/errors/error.h"
#include "models/validation/validator.h"
#include "services/access/access_control.h"
#include "services/operations/view_audit.h"
#include "services/runtime/runtime.h"

namespace diwan {

struct Proposal;

/// Its tasks throw nothing but Error.
class OperationChain {
public:
    OperationChain(Runtime& runtime, Book& book, const AccessControl& access);

    /// Runs `body` on `io`. The arguments are those of an error's audit entry: no names, no secrets.
    template <typename T>
    Task<T> run(Operation operation, QJsonObject arguments, Task<T> body)
    {
        co_await pass(operation, std::move(arguments), &body.frame());
        co_return takeResult<T>(body.frame());
    }

    /// `validation` turns the request as typed into what `body` takes, or refuses it.
    template <typename Valid, typename Body>
    auto run(Operation operation, QJsonObject arguments, Task<Valid> validation, Body body)
    {
        return run(operation, std::move(arguments), validateThen(std::move(validation), std::move(body)));
    }

    /// The usual validation: the constraints that the request declares.
    template <typename Request>
    auto validation(Request request) const
    {
        return taskOf([this, request = std::move(request)] { return validated(request, validationContext()); });
    }
    [[nodiscard]] ValidationContext validationContext() const;

    /// An operation that is one read of the book.
    template <typename Function>
    auto read(Operation operation, Function function)
    {
        return run(operation, {}, m_book.read(operation.name, std::move(function)));
    }

    /// An operation that is one transaction: `function(Transaction&, const ValidationContext&)`. It is for a request
    /// that can be checked only against the book, and under its write lock.
    template <typename Function>
    auto write(Operation operation, QJsonObject arguments, Function function)
    {
        return run(operation, std::move(arguments),
                   m_book.write([this, function = std::move(function)](Transaction& tx) {
                       tx.context().note(Policy::Validation);
                       return function(tx, validationContext());
                   }));
    }

    /// A read that shows donors' names or addresses. It is audited if it shows any, but only once in a while for the
    /// same operator and arguments, since a page in view reads again and again.
    template <typename T>
    Task<T> view(Operation operation, QJsonObject arguments, Task<T> reading)
    {
        return run(operation, {}, thenAuditView(operation, std::move(arguments), std::move(reading)));
    }
    template <std::invocable<const Reader&> Function>
    auto view(Operation operation, QJsonObject arguments, Function function)
    {
        return view(operation, std::move(arguments), m_book.read(operation.name, std::move(function)));
    }

    /// How to ask for an operation again, from the request of its Proposal. Before any call is made.
    using Repeat = std::function<Task<>(const QJsonObject& request)>;
    void whenApproved(Operation operation, Repeat repeat) { m_repeats[operation.name] = std::move(repeat); }
    [[nodiscard]] Task<> repeat(const QString& operation, const QJsonObject& request) const;

    /// The executors' handler of errors that nobody awaits.
    void auditUnawaited(const UnawaitedError& unawaited);

private:
    template <typename Valid, typename Body>
    static std::invoke_result_t<Body&, Valid> validateThen(Task<Valid> validation, Body body)
    {
        CallContext::current().note(Policy::Validation);
        co_return co_await body(co_await validation);
    }

    template <typename T>
    Task<T> thenAuditView(Operation operation, QJsonObject arguments, Task<T> reading)
    {
        Outcome<T> outcome = co_await reading.outcome();
        if constexpr (requires(T page) { page.rows; }) {
            T page = outcome.take();
            if (!page.rows.isEmpty())
                co_await m_views.audit(operation.name, std::move(arguments));
            co_return page;
        } else {
            if (outcome.succeeded())
                co_await m_views.audit(operation.name, std::move(arguments));
            co_return outcome.take();
        }
    }

    Task<> pass(Operation operation, QJsonObject arguments, TaskFrame* body);
    Task<> perform(Operation operation, TaskFrame* body);
    Task<> fileForApproval(Proposal proposal);
    Task<> audit(QString operation, QJsonObject arguments, Error error);

    Runtime& m_runtime;
    Book& m_book;
    const AccessControl& m_access;
    ViewAudit m_views{m_book, m_runtime.clock};
    QHash<QString, Repeat> m_repeats;
};

/// Whatever a task threw, as the operator should hear of it.
Error errorForOperator(const std::exception_ptr& thrown);

} // namespace diwan
