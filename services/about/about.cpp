#include "services/about/about.h"

#include "services/folders/standard_folders.h"
#include "services/settings/configuration.h"

#include <QDir>
#include <QFile>

// Naming the resource keeps the linker from dropping it from the static library. The macro needs the global namespace.
static void linkLicenceResource()
{
    Q_INIT_RESOURCE(licence);
}

namespace diwan {

QString About::system()
{
    return tr("Qt %1 on %2, %3")
        .arg(QLatin1String(qVersion()), QSysInfo::prettyProductName(), QSysInfo::currentCpuArchitecture());
}

QString About::notice()
{
    return tr("Diwan is free software: you may share and change it under the GNU General Public License, version 3. "
              "It comes with no warranty.");
}

QString About::licenceText()
{
    linkLicenceResource();
    QFile file(":/LICENSE");
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

QList<Library> About::libraries()
{
    return {{"Qt", tr("The window, threads and SQL"), "LGPL-3.0"},
            {"Qt Charts, Qt HTTP Server", tr("Charts and endpoints"), "GPL-3.0"},
            {"SQLite", tr("The book"), tr("Public domain")},
            {"ICU", tr("The Hijri calendar and encodings"), "Unicode"},
            {"uchardet", tr("Telling a file's encoding"), "MPL-1.1, GPL-2.0+, LGPL-2.1+"},
            {"libzip", tr("Reading workbooks"), "BSD-3-Clause"},
            {"libxlsxwriter", tr("Writing workbooks"), "BSD-2-Clause"},
            {"libcurl", tr("Reaching the providers"), "curl"},
            {"libsodium", tr("Hashes"), "ISC"},
            {"QtKeychain", tr("Stored secrets"), "BSD-2-Clause"},
            {"elfutils", tr("Names in thread dumps"), "LGPL-3.0+, GPL-2.0+"},
            {"CLI11", tr("Command lines"), "BSD-3-Clause"},
            {"toml++", tr("The file of settings"), "MIT"},
            {"Inter, Noto", tr("Fonts"), "OFL-1.1"},
            {"DejaVu", tr("Fonts"), "Bitstream Vera"}};
}

QList<Place> About::places(const Configuration& configuration)
{
    return {{"books", tr("New books"), QDir::toNativeSeparators(booksFolder())},
            {"settings", tr("Settings"), QDir::toNativeSeparators(configuration.file())},
            {"keys", tr("Keys"), QDir::toNativeSeparators(configuration.values().keysFolder)},
            {"logs", tr("Logs"), QDir::toNativeSeparators(configuration.values().log.folder)}};
}

} // namespace diwan
