#include "services/storage/postgres/postgres_errors.h"

#include "models/errors/text.h"
#include "services/storage/connection.h"

#include <QRegularExpression>
#include <QSqlError>

#include <libpq-fe.h>

namespace diwan {

namespace {

// The lines after the first may quote a row, with a person's details.
QString firstLineOf(const QSqlError& error)
{
    static const QRegularExpression preamble(R"(\A(connection to server .* failed: )?((ERROR|FATAL): +)?)");
    const QString text = error.databaseText().isEmpty() ? error.text() : error.databaseText();
    return text.section(u'\n', 0, 0).remove(preamble).trimmed();
}

PGPing ping(const BookLocation& location)
{
    QByteArrayList texts;
    const QMap<QString, QString> keywords = location.connectionKeywords();
    for (const auto& [keyword, value] : keywords.asKeyValueRange())
        texts << keyword.toUtf8() << value.toUtf8();
    std::array<std::vector<const char*>, 2> keywordsAndValues;
    for (qsizetype index = 0; index < texts.size(); ++index)
        keywordsAndValues.at(index % 2).push_back(texts.at(index).constData());
    for (auto& list : keywordsAndValues)
        list.push_back(nullptr);
    return PQpingParams(keywordsAndValues[0].data(), keywordsAndValues[1].data(), 0);
}

} // namespace

// libpq gives no code for a failure to connect.
Error whyNotConnected(const BookLocation& location, const QSqlError& error)
{
    const QString all = error.databaseText();
    const QString detail = firstLineOf(error);
    if (all.contains(QLatin1String(PQnoPasswordSupplied).trimmed()))
        return Error::failed(serverPasswordCode, Text::tr("The server wants a password for %1.").arg(location.text()));
    if (all.contains("authentication failed") && all.contains("password", Qt::CaseInsensitive)) {
        return Error::failed(serverPasswordCode,
                             Text::tr("The server did not accept the user and password for %1.").arg(location.text()));
    }
    if (detail.contains("certificate") || detail.contains("SSL was required")) {
        return Error::failed("server-tls",
                             Text::tr("The server at %1 could not be verified: %2. It needs TLS, with a certificate "
                                      "for that name from an authority that this computer trusts, or that is in the "
                                      "file named by sslrootcert.")
                                 .arg(location.text(), detail));
    }
    // A server that was starting a moment ago answers the ping, so a refusal must also be in its own words.
    const bool isPassing = detail.contains("the database system is") || detail.contains("terminating connection");
    if (!isPassing && all.contains(": FATAL") && ping(location) == PQPING_OK) {
        return Error::failed("server-refused",
                             Text::tr("The server would not open %1: %2.").arg(location.text(), detail));
    }
    return Error::failed(noConnectionCode,
                         Text::tr("The server of %1 cannot be reached: %2.").arg(location.text(), detail));
}

Error whyStatementFailed(const QSqlError& error)
{
    const QString state = error.nativeErrorCode();
    const QString detail = firstLineOf(error);
    if (state == "55P03")
        return Error::failed("book-busy", Text::tr("Another desk is holding the book with long work. Try again."));
    if (state == "53100")
        return Error::failed("disk-full", Text::tr("The server's disk is full. Free some space there and try again."));
    if (state.startsWith("58"))
        return Error::failed("disk", Text::tr("The server could not read or write the book: %1.").arg(detail));
    if (state == "XX001" || state == "XX002")
        return Error::failed("damaged", Text::tr("The book is damaged: %1. Restore it from a backup.").arg(detail));
    if (state == "42501") {
        return Error::failed("server-denied",
                             Text::tr("This user of the server may not do that: %1. To make, restore or upgrade a "
                                      "book, connect as its owner.")
                                 .arg(detail));
    }
    return Error::failed("storage", Text::tr("The book refused a statement: %1.").arg(detail));
}

Error lostConnection()
{
    return Error::failed(noConnectionCode, Text::tr("The connection to the book's server was lost, and this was not "
                                                    "saved. Try again once it is back."));
}

} // namespace diwan
