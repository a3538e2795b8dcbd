// What the window needs from the program around it: a way to open books, and to close them.
#pragma once

#include "services/about/about.h"
#include "services/catalog/services.h"

#include <QVariantMap>

#include <memory>

namespace diwan {

class BookLocation;
class Drills;
struct Claimant;

class OpenBook {
public:
    virtual ~OpenBook() = default; ///< Blocks.

    [[nodiscard]] virtual const Services& services() const = 0;

    /// The demo's made-up traffic.
    [[nodiscard]] virtual bool hasTraffic() const = 0;
    [[nodiscard]] virtual bool isTrafficOn() const = 0;
    virtual void setTraffic(bool isOn) = 0;
    [[nodiscard]] virtual Drills* drills() = 0; ///< Null outside the demo.

    /// Blocks until the work in hand has drained. The job board can be read meanwhile, and after.
    virtual void stop() = 0;
};

struct BookDraft {
    QString path;
    QString name;
    QString currency;
    QString operatorName;
    bool isSandbox = false;
};

/// Every call blocks, and so is made off the window's thread, one at a time. They throw Error.
class BookSource {
public:
    virtual ~BookSource() = default;

    virtual std::unique_ptr<OpenBook> open(const QString& path) = 0;
    /// With no password, the keychain and libpq's usual places are tried, as open() does for an address.
    virtual std::unique_ptr<OpenBook> connect(const BookLocation& location, bool remembersPassword) = 0;
    virtual std::unique_ptr<OpenBook> create(const BookDraft& draft) = 0;
    /// On a scratch book, unless `path` names a new or a sandbox one.
    virtual std::unique_ptr<OpenBook> openDemo(const QString& path) = 0;
    /// Puts the backup in the place of the book, which must be closed, and opens it.
    virtual std::unique_ptr<OpenBook> restore(const QString& backup, const QString& path, const Claimant& claimant) = 0;
    /// The file of the newest backup in a book's folder of backups, or nothing. The book itself may be lost.
    virtual QString lastBackupOf(const QString& path) = 0;

    /// Those that still exist, the latest first.
    virtual QStringList recentBooks() = 0;
    virtual QList<Place> places() = 0; ///< For the About box.

    virtual QVariantMap preferences() = 0;
    virtual void savePreferences(const QVariantMap& changed) = 0;
};

} // namespace diwan
