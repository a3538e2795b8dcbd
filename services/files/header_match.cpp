#include "services/files/header_match.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

#include <QSet>

namespace diwan {

namespace {

constexpr qsizetype longestHeader = 200;
constexpr qsizetype mostWordsToSearch = 8;

// Plurals and the Arabic article make no difference. Each word is between spaces, so that only whole ones are found.
QString stemsOf(const QStringList& words)
{
    QString stems = " ";
    for (QString word : words) {
        if (word.endsWith(u"ies"))
            word.replace(word.size() - 3, 3, u'y');
        else if (word.size() > 3 && word.endsWith(u's'))
            word.chop(1);
        else if (word.size() > 4 && word.startsWith(u"ال"))
            word.remove(0, 2);
        stems += word + u' ';
    }
    return stems;
}

// "Fee amount" is not the amount, nor "Date of birth" the date. A wrong guess here would be booked without a word.
bool namesSomethingElse(const QString& headerStems, const QString& phraseStems)
{
    static const QStringList others =
        stemsOf(foldedWords(u"fee fees tax vat match matched matching refund refunded discount commission shipping "
                            u"pledged goal target birth expiry expiration due id number type status method form rate "
                            u"count flag ind indicator original foreign envío comisión impuesto biaya yuran caj pajak "
                            u"cukai lahir رسوم ضريبة عمولة ميلاد انتهاء رقم نوع"))
            .split(u' ', Qt::SkipEmptyParts);
    return std::ranges::any_of(others, [&](const QString& other) {
        const QString word = u' ' + other + u' ';
        return headerStems.contains(word) && !phraseStems.contains(word);
    });
}

// In "Amount currency" and "Balance date" the more particular kind of value is what the column holds.
int precedenceOf(Field::Kind kind)
{
    if (kind == Field::Kind::Currency)
        return 0;
    return isDateKind(kind) ? 1 : 2;
}

} // namespace

class HeaderMatcher::Attempt {
public:
    explicit Attempt(const QStringList& headers)
        : m_headers(headers)
    {
        for (const QString& header : headers) {
            const QStringList words = header.size() <= longestHeader ? foldedWords(header) : QStringList();
            m_keys << words.join(QString());
            m_stems << (words.size() <= mostWordsToSearch ? stemsOf(words) : QString());
        }
    }

    void takeMapped(const Field& field, const QString& header)
    {
        if (header.isEmpty())
            return;
        m_decided << field.name;
        const QString key = foldedKey(header);
        auto found = columnsWhere([&](qsizetype column) { return m_headers[column] == header; });
        if (found.isEmpty() && header.startsWith(u'#'))
            found = columnsWhere([&](qsizetype column) { return column + 1 == header.sliced(1).toInt(); });
        if (found.isEmpty() && !key.isEmpty())
            found = columnsWhere([&](qsizetype column) { return m_keys[column] == key; });
        if (found.isEmpty())
            m_match.unknown.append({field.name, header, Text::tr("The file has no column with this header.")});
        else if (header.startsWith(u'#'))
            take(field, found, 1);
        else
            takeByName(field, found, 2);
    }

    void guessExactly(const Field& field, const Phrase& phrase)
    {
        if (m_decided.contains(field.name))
            return;
        auto found = columnsWhere([&](qsizetype column) { return isFree(column) && m_keys[column] == phrase.key; });
        // A second "Notes" column is no reason to turn a file away.
        if (found.size() > 1 && field.kind == Field::Kind::Text && field.need == Field::Need::Optional)
            found.resize(1);
        takeByName(field, found, 2);
    }

    void guessByWords(const Field& field, const Phrase& phrase)
    {
        // Beside a debit and a credit, no amount need be looked for.
        const bool isNeedless = field.need == Field::Need::OneOf && m_alternatives > 1;
        if (m_decided.contains(field.name) || field.kind == Field::Kind::Text || isNeedless)
            return;
        const auto holdsPhrase = [&](qsizetype column) {
            const QString& stems = m_stems[column];
            const bool isAmountInCurrency = field.kind == Field::Kind::Currency && stems.contains(u" in ");
            return isFree(column) && stems.contains(phrase.stems) && !isAmountInCurrency
                   && !namesSomethingElse(stems, phrase.stems);
        };
        takeByName(field, columnsWhere(holdsPhrase), 1);
    }

    HeaderMatch finish(const QList<Field>& fields)
    {
        const bool hasAlternative = std::ranges::any_of(fields, [this](const Field& field) {
            return field.need == Field::Need::OneOf && m_decided.contains(field.name);
        });
        for (const Field& field : fields) {
            const bool isNeeded =
                field.need == Field::Need::Required || (field.need == Field::Need::OneOf && !hasAlternative);
            if (isNeeded && !m_decided.contains(field.name)) {
                m_match.missing.append(
                    {field.name, {}, Text::tr("No column was found. Name it with --map %1=HEADER.").arg(field.name)});
            }
        }
        return m_match;
    }

private:
    template <typename Predicate>
    [[nodiscard]] QList<qsizetype> columnsWhere(Predicate holds) const
    {
        QList<qsizetype> columns;
        for (qsizetype column = 0; column < m_headers.size(); ++column) {
            if (holds(column))
                columns << column;
        }
        return columns;
    }

    [[nodiscard]] bool isFree(qsizetype column) const { return !m_taken.contains(column); }

    void takeByName(const Field& field, const QList<qsizetype>& columns, int score)
    {
        m_match.usesNames = m_match.usesNames || !columns.isEmpty();
        m_alternatives += field.need == Field::Need::OneOf && !columns.isEmpty() ? 1 : 0;
        take(field, columns, score);
    }

    void take(const Field& field, const QList<qsizetype>& columns, int score)
    {
        if (columns.isEmpty())
            return;
        m_decided << field.name;
        m_match.score += score;
        m_match.columns.insert(field.name, columns.first());
        for (const qsizetype column : columns) {
            m_taken << column;
            if (columns.size() > 1) {
                m_match.ambiguous.append({field.name, m_headers[column],
                                          Text::tr("To use this column, give --map %1=HEADER or --map \"%1=#%2\".")
                                              .arg(field.name, QString::number(column + 1))});
            }
        }
    }

    QStringList m_headers;
    QStringList m_keys;
    QStringList m_stems;
    QSet<QString> m_decided;
    QSet<qsizetype> m_taken;
    int m_alternatives = 0;
    HeaderMatch m_match;
};

HeaderMatcher::HeaderMatcher(const QList<Field>& fields, const QMap<QString, QString>& mapping)
    : m_fields(fields)
{
    QStringList names;
    for (const Field& field : fields)
        names << field.name;
    for (const auto& [name, header] : mapping.asKeyValueRange()) {
        const QString key = foldedKey(name);
        const auto known = std::ranges::find(std::as_const(names), key, [](const QString& n) { return foldedKey(n); });
        if (known == names.cend()) {
            throw Error::refused("unknown-field", Text::tr("--map names a field that this import does not have."),
                                 {{"--map", name, Text::tr("The fields are: %1.").arg(names.join(u", "))}});
        }
        m_mapping.insert(*known, header.trimmed());
    }

    for (qsizetype index = 0; index < fields.size(); ++index) {
        if (m_mapping.contains(fields[index].name))
            continue;
        qsizetype rank = 0;
        for (const QString& phrase : QStringList{fields[index].name} + fields[index].headers) {
            if (const QStringList words = foldedWords(phrase); !words.isEmpty())
                m_phrases.append({index, rank++, words.join(QString()), stemsOf(words)});
        }
    }
    std::ranges::sort(m_phrases, {}, [&fields](const Phrase& phrase) {
        return std::tuple(phrase.rank, precedenceOf(fields[phrase.field].kind), phrase.field);
    });
}

HeaderMatch HeaderMatcher::match(const QStringList& headers) const
{
    Attempt attempt(headers);
    for (const Field& field : m_fields)
        attempt.takeMapped(field, m_mapping.value(field.name));
    for (const Phrase& phrase : m_phrases)
        attempt.guessExactly(m_fields[phrase.field], phrase);
    for (const Phrase& phrase : m_phrases)
        attempt.guessByWords(m_fields[phrase.field], phrase);
    return attempt.finish(m_fields);
}

void HeaderMatch::requireSettled(const QStringList& headers, qint64 row) const
{
    const QList<Violation> headerRow{
        {"header", headers.join(u", "), Text::tr("This row was taken for the header."), row}};
    if (!unknown.isEmpty())
        throw Error::refused("unknown-column", Text::tr("--map names a column that the file lacks."),
                             unknown + headerRow);
    if (!missing.isEmpty()) {
        QStringList names;
        for (const Violation& violation : missing)
            names << violation.field;
        throw Error::refused("missing-column", Text::tr("The file has no column for: %1.").arg(names.join(u", ")),
                             missing + headerRow);
    }
    if (!ambiguous.isEmpty()) {
        throw Error::refused("ambiguous-column",
                             Text::tr("More than one column could hold the same field. Choose with --map."), ambiguous);
    }
}

} // namespace diwan
