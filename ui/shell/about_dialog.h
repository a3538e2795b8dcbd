// The About box: the version, where things are kept, the libraries and the licence.
#pragma once

#include "services/about/about.h"

#include <QDialog>

namespace diwan {

class AboutDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::AboutDialog)

public:
    /// It deletes itself when it is closed.
    AboutDialog(const QList<Place>& places, QWidget* parent);

private:
    static QWidget* makeFacts(const QList<Place>& places);
    static QWidget* makeLibraries();
    static QWidget* makeLicence();
};

} // namespace diwan
