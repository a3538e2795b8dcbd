// A signed statement that a book's audit log had a certain hash at a certain entry.
#pragma once

#include <QJsonObject>
#include <QList>

namespace diwan {

struct Checkpoint {
    QString book; ///< Its uuid.
    qint64 entry = 0;
    QString hash;
    QString time;
    QString key; ///< Ed25519's public key, in hex, as is the signature.
    QString signature;

    /// Fills in the key and the signature.
    void sign(const QByteArray& seed);
    [[nodiscard]] bool isAuthentic() const;
    [[nodiscard]] QByteArray toLine() const;
};

inline constexpr qsizetype signingSeedSize = 32;
QByteArray newSigningSeed();

/// Those of a file of checkpoints or an exported log, in the order of their entries. It checks no signature. Refuses
/// a file that holds none. Blocks.
QList<Checkpoint> readCheckpoints(const QString& path);

} // namespace diwan
