#include "services/zakat/json_file.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QFile>
#include <QJsonDocument>
#include <QStringDecoder>

namespace diwan {

QJsonObject readJsonFile(const QString& path)
{
    constexpr qint64 largestBytes = 1'000'000;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        throw Error::refused("bad-file", Text::tr("%1 cannot be read: %2").arg(path, file.errorString()));
    QByteArray bytes = file.read(largestBytes + 1);
    if (bytes.size() > largestBytes)
        throw Error::refused("bad-file",
                             Text::tr("%1 is larger than 1 MB, which no policy or worksheet is.").arg(path));
    // Notepad and PowerShell save UTF-16.
    if (const auto marked = QStringConverter::encodingForData(bytes))
        bytes = QString(QStringDecoder(*marked).decode(bytes)).toUtf8();
    QJsonParseError fault;
    const QJsonDocument document = QJsonDocument::fromJson(bytes, &fault);
    if (fault.error != QJsonParseError::NoError) {
        const qsizetype line = bytes.left(fault.offset).count('\n') + 1;
        throw Error::refused(
            "bad-file",
            Text::tr("%1 is not JSON, near line %2: %3.").arg(path, QString::number(line), fault.errorString()));
    }
    if (!document.isObject())
        throw Error::refused("bad-file", Text::tr("%1 must hold one JSON object, in braces.").arg(path));
    return document.object();
}

} // namespace diwan
