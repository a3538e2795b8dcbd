#include "services/documents/carried_fonts.h"

#include <QFileInfo>

namespace diwan {

void useCarriedFonts()
{
    const QString programs = QFileInfo(QFileInfo("/proc/self/exe").canonicalFilePath()).path();
    const QString rules = QFileInfo(programs + "/../share/diwan/fonts/fonts.conf").canonicalFilePath();
    if (!rules.isEmpty() && qEnvironmentVariableIsEmpty("FONTCONFIG_FILE"))
        qputenv("FONTCONFIG_FILE", QFile::encodeName(rules));
}

} // namespace diwan
