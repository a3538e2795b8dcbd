#include "services/storage/book_location.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/folders/standard_folders.h"
#include "services/folders/system_certificates.h"
#include "services/storage/digest.h"

#include <QDir>
#include <QRegularExpression>
#include <QUrl>

#include <libpq-fe.h>

namespace diwan {

namespace {

using Keywords = QMap<QString, QString>;

// No message repeats an address that was refused, since a password may be anywhere in it.
Error badAddress(const QString& why)
{
    return Error::failed("bad-address", why);
}

Error passwordInAddress()
{
    return badAddress(Text::tr("The book's address must not hold a password, which other users of this computer could "
                               "read. Leave it out: Diwan asks for it, or finds it in the keychain, PGPASSWORD or "
                               "~/.pgpass."));
}

Keywords keywordsIn(const QString& address)
{
    if (!address.startsWith("postgresql://") && !address.startsWith("postgres://"))
        throw badAddress(Text::tr("A book is a file, or has an address that begins with postgresql://."));
    const std::unique_ptr<PQconninfoOption, decltype(&PQconninfoFree)> options(
        PQconninfoParse(address.toUtf8().constData(), nullptr), PQconninfoFree);
    Keywords keywords;
    for (const PQconninfoOption* option = options.get(); option && option->keyword; ++option) {
        if (option->val)
            keywords.insert(QString::fromUtf8(option->keyword), QString::fromUtf8(option->val));
    }
    refusePasswordIn(address);
    if (keywords.contains("password") || keywords.contains("sslpassword"))
        throw passwordInAddress();
    // Qt would take a semicolon for the end of an option.
    if (!options || keywords.values().join(QString()).contains(u';'))
        throw badAddress(Text::tr("The book's address cannot be read. Write it as postgresql://USER@HOST/DATABASE."));
    return keywords;
}

QString givenOrInEnvironment(const Keywords& keywords, const QString& keyword, const char* variable)
{
    return keywords.value(keyword, qEnvironmentVariable(variable));
}

bool staysOnThisComputer(const Keywords& keywords)
{
    // A service's file may name any host.
    if (!givenOrInEnvironment(keywords, "service", "PGSERVICE").isEmpty())
        return false;
    static const QRegularExpression local(R"(\A([/@].*|localhost|127(\.\d{1,3}){3}|::1)\z)",
                                          QRegularExpression::CaseInsensitiveOption);
    const QString hosts = givenOrInEnvironment(keywords, "host", "PGHOST") + u','
                          + givenOrInEnvironment(keywords, "hostaddr", "PGHOSTADDR");
    return std::ranges::all_of(hosts.split(u',', Qt::SkipEmptyParts),
                               [](const QString& host) { return host.contains(local); });
}

bool hasOwnAuthorities()
{
    return qEnvironmentVariableIsSet("PGSSLROOTCERT") || QFileInfo::exists(QDir::homePath() + "/.postgresql/root.crt");
}

// Without the user, so that the book's owner and its desk are held to the same checkpoints.
QString localPathFor(const Keywords& keywords)
{
    QString database = givenOrInEnvironment(keywords, "dbname", "PGDATABASE");
    if (database.isEmpty())
        database = keywords.value("user", "book");
    const QString port = givenOrInEnvironment(keywords, "port", "PGPORT");
    Digest place;
    place.add(database).add(port.isEmpty() ? u"5432"_qs : port).add(keywords.value("options"));
    if (!staysOnThisComputer(keywords)) {
        place.add(givenOrInEnvironment(keywords, "host", "PGHOST").toLower());
        place.add(keywords.value("hostaddr")).add(givenOrInEnvironment(keywords, "service", "PGSERVICE"));
    }
    static const QRegularExpression unsafe("[^A-Za-z0-9_-]");
    const QString name = database.left(40).replace(unsafe, "_");
    return sharedBooksFolder() + u'/' + name + u'-' + place.hex().left(12) + u'/' + name;
}

QString inAddress(const QString& text, const QByteArray& kept = {})
{
    return QString::fromLatin1(QUrl::toPercentEncoding(text, kept));
}

} // namespace

// By its look, since libpq reads a password with a slash or an @ in it as a port, a host or a database.
void refusePasswordIn(const QString& text)
{
    static const QRegularExpression password(R"(postgres(ql)?:(/*+[^/?]*:(?!\d*/[^?@]*\?).*@|.*[?&](ssl)?password=))");
    static const QRegularExpression asKeyword(R"((\A|\s)password\s*=)");
    if (text.contains(password) || (BookLocation::isAddress(text) && text.contains(asKeyword)))
        throw passwordInAddress();
}

BookLocation::BookLocation(const QString& pathOrAddress)
    : m_text(pathOrAddress)
{
    if (!isAddress(pathOrAddress))
        return;
    m_keywords = keywordsIn(pathOrAddress);
    m_localPath = localPathFor(m_keywords);
}

// libpq's other form, and a mistyped one, must be refused and not taken for the name of a file.
bool BookLocation::isAddress(const QString& text)
{
    static const QRegularExpression address(R"(://|\Apostgres(ql)?:|(\A|\s)(host|hostaddr|dbname|service)\s*=)");
    return text.contains(address);
}

BookLocation BookLocation::onServer(QMap<QString, QString> keywords)
{
    keywords.removeIf([](Keywords::iterator each) { return each->isEmpty(); });
    QString address("postgresql://");
    if (keywords.contains("user"))
        address += inAddress(keywords.take("user")) + u'@';
    const QString host = keywords.take("host");
    address += host.contains(u':') ? u'[' + inAddress(host, ":") + u']' : inAddress(host);
    if (keywords.contains("port"))
        address += u':' + inAddress(keywords.take("port"));
    address += u'/' + inAddress(keywords.take("dbname"));
    QStringList rest;
    for (const auto& [keyword, value] : keywords.asKeyValueRange())
        rest += keyword + u'=' + inAddress(value, "/");
    return rest.isEmpty() ? address : address + u'?' + rest.join(u'&');
}

QMap<QString, QString> BookLocation::connectionKeywords() const
{
    Keywords all{{"connect_timeout", "5"},
                 {"keepalives_idle", "5"},
                 {"keepalives_interval", "2"},
                 {"keepalives_count", "5"},
                 {"tcp_user_timeout", "15000"},
                 {"fallback_application_name", "diwan"},
                 {"target_session_attrs", "read-write"}};
    if (!staysOnThisComputer(m_keywords))
        all.insert("sslmode", "verify-full");
    all.insert(m_keywords);
    if (all.value("sslmode").startsWith("verify") && !all.contains("sslrootcert")) {
        if (const QString authorities = systemCertificatesFile(); !authorities.isEmpty() && !hasOwnAuthorities())
            all.insert("sslrootcert", authorities);
    }
    return all;
}

BookLocation BookLocation::withPassword(const QString& password) const
{
    BookLocation unlocked = *this;
    unlocked.m_password = password;
    return unlocked;
}

void makeLocalFolder(const BookLocation& location)
{
    const QFileInfo folder(QFileInfo(location.localPath()).path());
    if (!location.isShared() || folder.exists())
        return;
    QDir().mkpath(folder.path());
    // Whatever is then to be put in it says so if it is not there.
    QDir().mkdir(folder.filePath(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
}

} // namespace diwan
