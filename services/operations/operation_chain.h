// The one way into every service: trace → access → metrics → validation → body. A body audits its own success, inside
// its transaction; the chain audits denials and errors, whose work has rolled back. Thread-safe.
#pragma once

#include "models/errors/error.h"
#include "models/validation/validator.h"
#include "services/access/access_control.h"
#include "services/runtime/runtime.h"

namespace diwan {

enum class Audited { No, Yes };

/// Declared once, as a constant beside the service that performs it. A denial is audited whatever it says.
struct Operation {
    consteval explicit Operation(const char* text, Permission needs = Permission::Read, Audited isAudited = Audited::No)
        : name(text)
        , permission(needs)
        , audited(isAudited)
    {
    }

    QLatin1String name;
    Permission permission;
    Audited audited;
};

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

    /// The executors' handler of errors that nobody awaits.
    void auditUnawaited(const UnawaitedError& unawaited);

private:
    template <typename Valid, typename Body>
    static std::invoke_result_t<Body&, Valid> validateThen(Task<Valid> validation, Body body)
    {
        CallContext::current().note(Policy::Validation);
        co_return co_await body(co_await validation);
    }

    Task<> pass(Operation operation, QJsonObject arguments, TaskFrame* body);
    Task<> perform(Operation operation, TaskFrame* body);
    Task<> audit(QString operation, QJsonObject arguments, Error error);

    Runtime& m_runtime;
    Book& m_book;
    const AccessControl& m_access;
};

/// Whatever a task threw, as the operator should hear of it.
Error errorForOperator(const std::exception_ptr& thrown);

} // namespace diwan
