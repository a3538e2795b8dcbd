#include "services/audit/checkpoint.h"

#include "models/errors/error.h"
#include "models/errors/text.h"
#include "services/storage/digest.h"

#include <QFile>
#include <QFileInfo>
#include <QJsonDocument>

#include <sodium.h>

namespace diwan {

namespace {

constexpr QLatin1String checkpointFormat("diwan-checkpoint-1");

QByteArray signedText(const Checkpoint& point)
{
    return QStringList{checkpointFormat, point.book, QString::number(point.entry), point.hash, point.time}
        .join(u' ')
        .toUtf8();
}

const unsigned char* bytesOf(const QByteArray& bytes)
{
    return reinterpret_cast<const unsigned char*>(bytes.constData());
}

template <size_t Size>
QString hexOf(const std::array<unsigned char, Size>& bytes)
{
    return QString::fromLatin1(QByteArray(reinterpret_cast<const char*>(bytes.data()), Size).toHex());
}

} // namespace

void Checkpoint::sign(const QByteArray& seed)
{
    startSodium();
    std::array<unsigned char, crypto_sign_PUBLICKEYBYTES> publicKey{};
    std::array<unsigned char, crypto_sign_SECRETKEYBYTES> secretKey{};
    std::array<unsigned char, crypto_sign_BYTES> made{};
    const QByteArray text = signedText(*this);
    crypto_sign_seed_keypair(publicKey.data(), secretKey.data(), bytesOf(seed));
    crypto_sign_detached(made.data(), nullptr, bytesOf(text), text.size(), secretKey.data());
    sodium_memzero(secretKey.data(), secretKey.size());
    key = hexOf(publicKey);
    signature = hexOf(made);
}

bool Checkpoint::isAuthentic() const
{
    startSodium();
    const QByteArray publicKey = QByteArray::fromHex(key.toLatin1());
    const QByteArray given = QByteArray::fromHex(signature.toLatin1());
    const QByteArray text = signedText(*this);
    return publicKey.size() == crypto_sign_PUBLICKEYBYTES && given.size() == crypto_sign_BYTES
           && crypto_sign_verify_detached(bytesOf(given), bytesOf(text), text.size(), bytesOf(publicKey)) == 0;
}

QByteArray Checkpoint::toLine() const
{
    const QJsonObject json{
        {"format", checkpointFormat}, {"book", book}, {"entry", entry}, {"hash", hash}, {"time", time}, {"key", key},
        {"signature", signature}};
    return QJsonDocument(json).toJson(QJsonDocument::Compact) + '\n';
}

QByteArray newSigningSeed()
{
    static_assert(signingSeedSize == crypto_sign_SEEDBYTES);
    startSodium();
    QByteArray seed(signingSeedSize, '\0');
    randombytes_buf(seed.data(), seed.size());
    return seed;
}

QList<Checkpoint> readCheckpoints(const QString& path)
{
    constexpr qint64 longestLine = 4'096;
    constexpr qint64 mostLines = 100'000;
    QFile file(path);
    if (!QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly))
        throw Error::refused("unreadable-file", Text::tr("%1 is not a file that can be read.").arg(path));
    QList<Checkpoint> points;
    for (qint64 number = 1; !file.atEnd(); ++number) {
        const QByteArray line = file.readLine(longestLine).trimmed();
        const QJsonObject json = QJsonDocument::fromJson(line).object();
        // An exported log has its checkpoints first.
        if (json.contains("sealed_digest") || (line.size() > longestLine / 2 && !points.isEmpty()))
            break;
        if (number > mostLines || (!line.isEmpty() && json["format"] != checkpointFormat))
            throw Error::refused("bad-checkpoints",
                                 Text::tr("Line %1 of %2 is not a checkpoint.").arg(QString::number(number), path));
        if (!line.isEmpty())
            points += Checkpoint{json["book"].toString(), json["entry"].toInteger(), json["hash"].toString(),
                                 json["time"].toString(), json["key"].toString(),    json["signature"].toString()};
    }
    if (points.isEmpty())
        throw Error::refused("bad-checkpoints", Text::tr("%1 holds no checkpoint.").arg(path));
    std::ranges::sort(points, {}, &Checkpoint::entry);
    return points;
}

} // namespace diwan
