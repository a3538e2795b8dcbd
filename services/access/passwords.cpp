#include "services/access/passwords.h"

#include "models/errors/text.h"
#include "models/errors/violations.h"
#include "services/storage/digest.h"

#include <QSet>

#include <sodium.h>

namespace diwan {

namespace {

constexpr qsizetype longestPassword = 256;

/// Keyboards differ in how they compose a letter, and forms and terminals drop spaces at the ends.
QString asCompared(const QString& password)
{
    return password.trimmed().normalized(QString::NormalizationForm_KC);
}

} // namespace

QString requireSoundPassword(const QString& password)
{
    constexpr qsizetype fewestCharacters = 5;
    const QList<uint> characters = asCompared(password).toUcs4();
    if (characters.size() < shortestPassword)
        refuseValue(Text::tr("Use at least %1 characters. A few words will do.").arg(shortestPassword));
    if (characters.size() > longestPassword)
        refuseValue(Text::tr("Use at most %1 characters.").arg(longestPassword));
    if (QSet(characters.begin(), characters.end()).size() < fewestCharacters)
        refuseValue(Text::tr("Use at least %1 different characters.").arg(fewestCharacters));
    return password;
}

QString hashPassword(const QString& password)
{
    startSodium();
    const QByteArray bytes = asCompared(password).toUtf8();
    std::array<char, crypto_pwhash_argon2id_STRBYTES> hash{};
    if (crypto_pwhash_argon2id_str(hash.data(), bytes.constData(), bytes.size(),
                                   crypto_pwhash_argon2id_OPSLIMIT_MODERATE,
                                   crypto_pwhash_argon2id_MEMLIMIT_INTERACTIVE)
        != 0)
        throw Error::failed("no-memory", Text::tr("There is not enough memory to hash a password."));
    return QString::fromLatin1(hash.data());
}

bool matchesHash(const QString& password, const QString& hash)
{
    startSodium();
    const QByteArray bytes = asCompared(password).toUtf8();
    return crypto_pwhash_argon2id_str_verify(hash.toLatin1().constData(), bytes.constData(), bytes.size()) == 0;
}

QString newRecoveryCode()
{
    // With no I, L, O or U, which are misread.
    constexpr QLatin1String alphabet("0123456789ABCDEFGHJKMNPQRSTVWXYZ");
    startSodium();
    QStringList groups(5);
    for (QString& group : groups) {
        while (group.size() < 5)
            group += alphabet.at(randombytes_uniform(quint32(alphabet.size())));
    }
    return groups.join(u'-');
}

QString digestOfRecoveryCode(const QString& code)
{
    QString plain = code.toUpper().replace(u'O', u'0').replace(u'I', u'1').replace(u'L', u'1');
    plain.removeIf([](QChar each) { return !each.isLetterOrNumber(); });
    return Digest().add(plain).hex();
}

} // namespace diwan
