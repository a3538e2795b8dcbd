// Passwords, as Argon2id hashes, and recovery codes.
#pragma once

#include <QString>

namespace diwan {

inline constexpr int shortestPassword = 10;

/// Refuses one that is too short, too long or too plain.
QString requireSoundPassword(const QString& password);

/// These two take 64 MB and about a tenth of a second, so they belong on `cpu`.
QString hashPassword(const QString& password);
bool matchesHash(const QString& password, const QString& hash);

/// 125 random bits, in five groups of five characters.
QString newRecoveryCode();
/// The same for a code in any case and with any separators. It is too random to need a slow hash.
QString digestOfRecoveryCode(const QString& code);

} // namespace diwan
