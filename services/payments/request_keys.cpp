#include "services/payments/request_keys.h"

#include "models/errors/text.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"
#include "services/payments/intents.h"
#include "services/storage/digest.h"

#include <QRegularExpression>

namespace diwan {

RequestKey::RequestKey(QString key, const QStringList& contents)
    : m_key(std::move(key))
{
    if (m_key.isEmpty())
        return;
    Digest digest;
    for (const QString& part : contents)
        digest.add(part);
    m_fingerprint = digest.hex();
}

std::optional<KeyedAnswer> RequestKey::earlierAnswer(const Reader& reader) const
{
    if (m_key.isEmpty())
        return std::nullopt;
    Rows row = reader.query("SELECT fingerprint, result, intent_id FROM request_key WHERE key = ?", {m_key});
    if (!row.next())
        return std::nullopt;
    if (row.text(0) != m_fingerprint) {
        throw Error::refused("key-reused",
                             Text::tr("The key %1 was already used for a request with other contents.").arg(m_key));
    }
    KeyedAnswer answer{row.text(1), {row.integer(2)}};
    if (answer.intent && settlementOf(reader, answer.intent).status == IntentStatus::Abandoned)
        return std::nullopt;
    return answer;
}

void RequestKey::remember(Transaction& tx, const KeyedAnswer& answer) const
{
    if (m_key.isEmpty())
        return;
    tx.execute("INSERT INTO request_key (key, fingerprint, result, intent_id) VALUES (?, ?, ?, ?) "
               "ON CONFLICT (key) DO UPDATE SET result = excluded.result, intent_id = excluded.intent_id",
               {m_key, m_fingerprint, answer.result, answer.intent});
}

std::optional<KeyedAnswer> answerToKey(const Reader& reader, const QString& key)
{
    Rows row = reader.query("SELECT result, intent_id FROM request_key WHERE key = ?", {key});
    return row.next() ? std::optional(KeyedAnswer{row.text(0), {row.integer(1)}}) : std::nullopt;
}

Checked<QString> checkRequestKey(Validator& validator, const QString& text)
{
    // Words with one space between them. A database may alter a byte order mark, or what is not a character.
    static const QRegularExpression words(R"(\A([^\p{Z}\p{Cc}\p{Cn}\x{FEFF}]+)( (?1))*\z)");
    constexpr const char* message =
        QT_TRANSLATE_NOOP("Text", "A key cannot hold control characters, or spaces at its ends or in a row.");
    return validator.optional("key", text, rule::length(200) | rule::pattern(words, message), {});
}

} // namespace diwan
