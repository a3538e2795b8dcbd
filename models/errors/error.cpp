#include "models/errors/error.h"

#include "models/errors/text.h"

namespace diwan {

namespace {

// A hostile cell must not flood a terminal or steer it with control characters.
QString quotable(const QString& value)
{
    constexpr qsizetype longest = 80;
    QString shown = value.size() > longest ? value.left(longest) + QChar(u'…') : value;
    std::ranges::replace_if(shown, [](QChar c) { return c.category() == QChar::Other_Control; }, QChar(u' '));
    return shown;
}

} // namespace

QString Violation::describe() const
{
    if (field.isEmpty() && value.isEmpty() && row == 0)
        return message;
    const QString subject = value.isEmpty() ? field : Text::tr("%1 \"%2\"").arg(field, quotable(value));
    if (row == 0)
        return Text::tr("%1: %2").arg(subject, message);
    return Text::tr("Row %1, %2: %3").arg(QString::number(row), subject, message);
}

Error::Error(Kind kind, QString code, QString summary, QList<Violation> violations)
    : m_kind(kind)
    , m_code(std::move(code))
    , m_summary(std::move(summary))
    , m_violations(std::move(violations))
    , m_what(message().toUtf8())
{
}

Error Error::refused(QString code, QString summary, QList<Violation> violations)
{
    return {Kind::Refused, std::move(code), std::move(summary), std::move(violations)};
}

Error Error::denied(QString summary)
{
    return {Kind::Denied, "denied", std::move(summary), {}};
}

Error Error::failed(QString code, QString summary)
{
    return {Kind::Failed, std::move(code), std::move(summary), {}};
}

Error Error::awaitingApproval(qint64 request, QString summary)
{
    Error error = refused("awaiting-approval", std::move(summary));
    error.m_awaitedApproval = request;
    return error;
}

Error Error::from(const std::exception_ptr& exception)
{
    try {
        std::rethrow_exception(exception);
    } catch (const Error& error) {
        return error;
    } catch (const std::exception& other) {
        return failed("failed", QString::fromUtf8(other.what()));
    } catch (...) {
        return failed("failed", Text::tr("An unknown error occurred."));
    }
}

QString Error::message() const
{
    QStringList lines{m_summary};
    for (const Violation& violation : m_violations)
        lines << "  " + violation.describe();
    return lines.join(u'\n');
}

} // namespace diwan
