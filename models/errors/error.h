// The one exception that the models and services throw for anything an operator can act on.
#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

#include <exception>

namespace diwan {

/// One bad value. The message never repeats the value, which may be personal: the audit log keeps only the message.
struct Violation {
    QString field;
    QString value;
    QString message;
    qint64 row = 0; ///< The row of a file, counted from 1; 0 elsewhere.

    [[nodiscard]] QString describe() const;
};

class Error : public std::exception {
public:
    enum class Kind {
        Refused, ///< A bad value, a rule or a decline. Nothing changed.
        Denied, ///< The operator may not do this.
        Failed, ///< The book or an outside service did not work.
    };

    static Error refused(QString code, QString summary, QList<Violation> violations = {});
    static Error denied(QString summary);
    static Error failed(QString code, QString summary);
    /// A refusal for now: the work is kept as that request, and waits for a second operator.
    static Error awaitingApproval(qint64 request, QString summary);

    /// Any exception as an Error. One of another type is a failure.
    static Error from(const std::exception_ptr& exception);

    [[nodiscard]] Kind kind() const { return m_kind; }
    [[nodiscard]] const QString& code() const { return m_code; } ///< Stable, for programs: "unknown-fund".
    [[nodiscard]] const QString& summary() const { return m_summary; }
    [[nodiscard]] const QList<Violation>& violations() const { return m_violations; }
    [[nodiscard]] qint64 awaitedApproval() const { return m_awaitedApproval; } ///< 0 for any other error.
    [[nodiscard]] QString message() const; ///< The summary, then a line for each violation.
    [[nodiscard]] const char* what() const noexcept override { return m_what.constData(); }

private:
    Error(Kind kind, QString code, QString summary, QList<Violation> violations);

    Kind m_kind;
    QString m_code;
    QString m_summary;
    QList<Violation> m_violations;
    QByteArray m_what;
    qint64 m_awaitedApproval = 0;
};

} // namespace diwan
