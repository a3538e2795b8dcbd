// Where a book is: in a file on this computer, or in a PostgreSQL database that several desks share.
#pragma once

#include <QMap>
#include <QString>

namespace diwan {

class BookLocation {
public:
    /// A path, or a postgresql:// URI as libpq reads one. It refuses an address that holds a password.
    BookLocation(const QString& pathOrAddress);

    /// From libpq's keywords: host, port, dbname, user and any others. Those with no value are left out.
    static BookLocation onServer(QMap<QString, QString> keywords);
    static bool isAddress(const QString& text);

    [[nodiscard]] bool isShared() const { return !m_localPath.isEmpty(); }
    /// The path or the address, which is safe to show and to log.
    [[nodiscard]] const QString& text() const { return m_text; }
    /// The name that this computer's own files about the book begin with. For a file, it is that file.
    [[nodiscard]] const QString& localPath() const { return isShared() ? m_localPath : m_text; }

    /// Those that the address gives.
    [[nodiscard]] const QMap<QString, QString>& keywords() const { return m_keywords; }
    /// The same over Diwan's defaults, which verify TLS beyond loopback and notice a dead link.
    [[nodiscard]] QMap<QString, QString> connectionKeywords() const;

    /// With none, libpq looks in its usual places.
    [[nodiscard]] const QString& password() const { return m_password; }
    [[nodiscard]] BookLocation withPassword(const QString& password) const;

private:
    QString m_text;
    QString m_localPath;
    QMap<QString, QString> m_keywords;
    QString m_password;
};

/// For any text that may be repeated in a message, such as an argument. It passes all but a postgresql:// address.
void refusePasswordIn(const QString& text);

/// For a shared book, the folder of its localPath(), which only this user can read. Blocks.
void makeLocalFolder(const BookLocation& location);

} // namespace diwan
