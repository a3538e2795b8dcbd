// What the caller has been told of each step of a plan. It is all that the oracle knows, beside the plan itself.
#pragma once

#include "tests/faults/rig/teller.h"

namespace diwan {

class Tally {
public:
    enum class Expected { Absent, OnceOrNotAtAll, Once };

    struct Entry {
        Expected expected = Expected::Absent;
        bool wasAbsent = true; ///< When its latest attempt began.
        QSet<QString> receipts; ///< All that it was answered with.
        QString lastWords;
    };

    explicit Tally(Plan plan)
        : m_plan(std::move(plan))
    {
        for (const Story& story : std::as_const(m_plan))
            m_entries.emplace_back(story.size());
    }

    /// Different steps may be noted from different threads at once.
    void noteBegun(Place place)
    {
        Entry& entry = m_entries.at(place.story).at(place.step);
        entry.wasAbsent = entry.expected == Expected::Absent;
        if (entry.wasAbsent)
            entry.expected = Expected::OnceOrNotAtAll;
    }

    void noteAnswer(Place place, const Answer& answer)
    {
        Entry& entry = m_entries.at(place.story).at(place.step);
        entry.lastWords = answer.words;
        if (answer.verdict == Answer::Verdict::Done) {
            entry.expected = Expected::Once;
            if (!answer.words.isEmpty())
                entry.receipts += answer.words;
        } else if (answer.verdict == Answer::Verdict::NotDone && entry.wasAbsent) {
            // That a repeat failed says nothing about an attempt before it.
            entry.expected = Expected::Absent;
        }
    }

    /// True if it was acknowledged.
    bool attempt(const OpenBook& book, Place place)
    {
        noteBegun(place);
        const Answer answer = perform(book, stepAt(place));
        noteAnswer(place, answer);
        return answer.verdict == Answer::Verdict::Done;
    }

    [[nodiscard]] const Plan& plan() const { return m_plan; }
    [[nodiscard]] const Step& stepAt(Place place) const { return m_plan.at(place.story).at(place.step); }
    [[nodiscard]] const Entry& entryAt(Place place) const { return m_entries.at(place.story).at(place.step); }

    [[nodiscard]] QList<Place> places() const
    {
        QList<Place> all;
        for (qsizetype story = 0; story < m_plan.size(); ++story) {
            for (qsizetype step = 0; step < m_plan[story].size(); ++step)
                all += Place{story, step};
        }
        return all;
    }

    [[nodiscard]] QList<Place> placesThatAre(Expected expected) const
    {
        QList<Place> some = places();
        some.removeIf([&](Place place) { return entryAt(place).expected != expected; });
        return some;
    }

    /// Of each story, the first step that has not been acknowledged.
    [[nodiscard]] QList<qsizetype> nextSteps() const
    {
        QList<qsizetype> next(m_plan.size());
        for (const Place place : placesThatAre(Expected::Once))
            next[place.story] = place.step + 1;
        return next;
    }

private:
    Plan m_plan;
    std::vector<std::vector<Entry>> m_entries;
};

} // namespace diwan
