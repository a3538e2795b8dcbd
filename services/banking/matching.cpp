#include "services/banking/matching.h"

#include "models/errors/text.h"
#include "services/files/cell_text.h"

#include <set>

namespace diwan {

namespace {

/// Under half a month, so that last month's instalment is not taken for this one.
constexpr int mostDaysByAccount = 14;
constexpr int mostDaysByAmount = 4;
constexpr qsizetype mostWordsInReference = 12;
constexpr qsizetype mostPairsOfEntry = 50;

using AmountKey = std::pair<Currency, qint64>;

AmountKey keyOfAmount(const Money& amount)
{
    return {amount.currency(), amount.minorUnits()};
}

/// "12" is in too many texts to tell anything. "M-1" is not.
bool isTelling(const QString& key)
{
    return key.size() >= 3 || (key.size() == 2 && key[0].isLetter() && key[1].isDigit());
}

/// Banks drop titles and middle names, and turn the rest round.
bool isNamedIn(const QStringList& name, const QStringList& words)
{
    static const QStringList particles =
        foldedWords(u"al el bin binti bint ibn abu abd abdul mr mrs ms dr the ltd بن عبد");
    qsizetype telling = 0;
    qsizetype found = 0;
    for (const QString& word : name) {
        if (word.size() > 1 && !particles.contains(word)) {
            ++telling;
            found += words.contains(word) ? 1 : 0;
        }
    }
    return found > 0 && found >= std::min<qsizetype>(telling, std::max<qsizetype>(2, telling - 1));
}

class Matcher {
public:
    Matcher(const QList<BankEntry>& entries, const QList<MatchCandidate>& candidates)
        : m_entries(entries)
        , m_candidates(candidates)
    {
        for (qsizetype index = 0; index < candidates.size(); ++index)
            addToIndexes(index);
    }

    QList<Suggestion> run()
    {
        for (qsizetype entry = 0; entry < m_entries.size(); ++entry)
            pairByWords(entry);
        std::ranges::sort(m_pairs, {}, [](const Pair& pair) {
            return std::tuple(pair.ground, pair.isShared, pair.days, pair.entry, pair.candidate);
        });
        for (const Pair& pair : m_pairs)
            take(pair);
        pairByAmountAlone();
        return m_suggestions;
    }

private:
    struct Pair {
        qsizetype entry = 0;
        qsizetype candidate = 0;
        MatchGround ground = MatchGround::Reference;
        bool isShared = false;
        qint64 days = 0;
        QString evidence;
    };
    struct Reference {
        qsizetype candidate = 0;
        bool isShared = false;
        QString written;
    };
    using WordKey = std::pair<AmountKey, QString>;
    using DayKey = std::pair<AmountKey, QDate>;

    void addToIndexes(qsizetype index)
    {
        const auto& [item, party] = m_candidates[index];
        const AmountKey amount = keyOfAmount(item.amount);
        const auto addReference = [&](const QString& written, bool isShared) {
            if (const QString key = foldedKey(written); isTelling(key))
                m_byReference.emplace(WordKey{amount, key}, Reference{index, isShared, written});
        };
        for (const QString& reference : party.references) {
            // A bank's text is full of amounts and years.
            const bool isShort = reference.size() <= 4 && std::ranges::all_of(reference, isAsciiDigit);
            const bool isAmountOrYear = reference == item.amount.toString().remove(u'-').section(u'.', 0, 0)
                                        || std::abs(reference.toInt() - item.date.year()) <= 1;
            if (!isShort || !isAmountOrYear)
                addReference(reference, isShort);
        }
        addReference(party.account, true);
        m_names.push_back(foldedWords(party.name));
        for (const QString& word : m_names.back())
            m_byName.emplace(std::tuple(amount, word, item.date), index);
    }

    [[nodiscard]] qint64 daysApart(qsizetype entry, qsizetype candidate) const
    {
        return std::abs(m_entries[entry].date.daysTo(m_candidates[candidate].item.date));
    }

    void pairByWords(qsizetype index)
    {
        const BankEntry& entry = m_entries[index];
        const AmountKey amount = keyOfAmount(entry.amount);
        const QStringList words = foldedWords(entry.reference + u' ' + entry.name + u' ' + entry.description);
        const size_t most = m_pairs.size() + mostPairsOfEntry;
        // A reference is any run of whole words, however it is punctuated: 2026-000123, 2026/000123.
        for (qsizetype first = 0; first < words.size(); ++first) {
            WordKey run{amount, {}};
            for (const QString& word : words.mid(first, mostWordsInReference)) {
                run.second += word;
                for (auto [each, end] = m_byReference.equal_range(run); each != end && m_pairs.size() < most; ++each) {
                    const auto& [candidate, isShared, written] = each->second;
                    if (const qint64 days = daysApart(index, candidate);
                        days <= (isShared ? mostDaysByAccount : mostDaysToMatch))
                        m_pairs.push_back({index, candidate, MatchGround::Reference, isShared, days, written});
                }
            }
        }
        for (const QString& word : std::set(words.begin(), words.end())) {
            const auto end = m_byName.upper_bound({amount, word, entry.date.addDays(mostDaysByName)});
            for (auto each = m_byName.lower_bound({amount, word, entry.date.addDays(-mostDaysByName)});
                 each != end && m_pairs.size() < most; ++each) {
                if (const qsizetype candidate = each->second; isNamedIn(m_names[candidate], words)) {
                    m_pairs.push_back({index, candidate, MatchGround::Name, false, daysApart(index, candidate),
                                       m_candidates[candidate].party.name});
                }
            }
        }
    }

    void pairByAmountAlone()
    {
        std::multimap<DayKey, qsizetype> entries;
        std::multimap<DayKey, qsizetype> items;
        for (qsizetype index = 0; index < m_entries.size(); ++index) {
            if (!m_takenEntries.contains(index))
                entries.emplace(DayKey{keyOfAmount(m_entries[index].amount), m_entries[index].date}, index);
        }
        for (qsizetype index = 0; index < m_candidates.size(); ++index) {
            if (const BookItem& item = m_candidates[index].item; !m_takenCandidates.contains(index))
                items.emplace(DayKey{keyOfAmount(item.amount), item.date}, index);
        }
        const auto onlyOneNear = [](const std::multimap<DayKey, qsizetype>& side, const DayKey& key) {
            const auto first = side.lower_bound({key.first, key.second.addDays(-mostDaysByAmount)});
            const auto end = side.upper_bound({key.first, key.second.addDays(mostDaysByAmount)});
            return first != end && std::next(first) == end ? first : side.end();
        };
        for (const auto& [key, entry] : entries) {
            if (const auto item = onlyOneNear(items, key);
                item != items.end() && onlyOneNear(entries, item->first) != entries.end())
                take({entry, item->second, MatchGround::AmountAndDate, false, daysApart(entry, item->second)});
        }
    }

    void take(const Pair& pair)
    {
        if (m_takenEntries.contains(pair.entry) || !m_takenCandidates.insert(pair.candidate).second)
            return;
        m_takenEntries.insert(pair.entry);
        const QString when =
            pair.days == 0 ? Text::tr("on the same day") : Text::tr("%Ln days apart", nullptr, forPlural(pair.days));
        QString reason = Text::tr("The only one of this amount, %1. Nothing else ties them.").arg(when);
        if (pair.ground == MatchGround::Reference)
            reason = Text::tr("The entry quotes %1, and the amount is the same, %2.").arg(pair.evidence, when);
        else if (pair.ground == MatchGround::Name)
            reason = Text::tr("The entry names %1, and the amount is the same, %2.").arg(pair.evidence, when);
        m_suggestions += Suggestion{m_entries[pair.entry].id, m_candidates[pair.candidate].item, pair.ground, reason};
    }

    const QList<BankEntry>& m_entries;
    const QList<MatchCandidate>& m_candidates;
    std::multimap<WordKey, Reference> m_byReference;
    std::multimap<std::tuple<AmountKey, QString, QDate>, qsizetype> m_byName;
    std::vector<QStringList> m_names;
    std::vector<Pair> m_pairs;
    std::set<qsizetype> m_takenEntries;
    std::set<qsizetype> m_takenCandidates;
    QList<Suggestion> m_suggestions;
};

} // namespace

QString titleOf(MatchGround ground)
{
    return std::array{Text::tr("By reference"), Text::tr("By name"), Text::tr("By amount"), Text::tr("By hand"),
                      Text::tr("Booked from it")}
        .at(size_t(ground));
}

QList<Suggestion> suggestMatches(const QList<BankEntry>& entries, const QList<MatchCandidate>& candidates)
{
    return Matcher(entries, candidates).run();
}

} // namespace diwan
