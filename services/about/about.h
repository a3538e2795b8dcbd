// What Diwan says of itself, in the About box and on the command line: its licence, its libraries and its folders.
#pragma once

#include <QCoreApplication>
#include <QList>

namespace diwan {

class Configuration;

struct Library {
    QString name;
    QString use;
    QString licence;
};

struct Place {
    QString key; ///< For JSON.
    QString caption;
    QString path;
};

class About {
    Q_DECLARE_TR_FUNCTIONS(diwan::About)

public:
    static QString system(); ///< The Qt and the operating system that it runs on.
    static QString notice(); ///< The short statement that the GPL asks a program to show.
    static QString licenceText();
    static QList<Library> libraries();
    static QList<Place> places(const Configuration& configuration);
};

} // namespace diwan
