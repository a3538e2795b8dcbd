// One run of a command: its arguments, and the book, which is opened when it is first needed.
#pragma once

#include "app/arguments/arguments.h"
#include "app/assembly/institution.h"
#include "app/cli/report.h"
#include "models/errors/violations.h"
#include "models/paging/page.h"
#include "models/validation/seen.h"

namespace diwan {

class Invocation {
public:
    Invocation(Arguments arguments, const Clock& clock, ProcessLog* log);

    [[nodiscard]] QString operator[](const QString& parameter) const { return m_arguments.value(parameter); }
    [[nodiscard]] bool has(const QString& parameter) const { return m_arguments.has(parameter); }
    [[nodiscard]] const Arguments& arguments() const { return m_arguments; }
    /// What `parse` makes of it, or nothing if it was not given. A refusal names the parameter.
    template <typename Parse>
    [[nodiscard]] auto parsed(const QString& parameter, const Parse& parse) const
    {
        Violations violations;
        auto value = has(parameter) ? violations.read(fieldOf(parameter), (*this)[parameter], parse) : std::nullopt;
        violations.throwIfAny();
        return value;
    }
    /// A whole number, or `otherwise` if it was not given.
    [[nodiscard]] int number(const QString& parameter, int least, int most, int otherwise) const;
    [[nodiscard]] std::optional<bool> yesOrNo(const QString& parameter) const;
    void takeIfGiven(const QString& parameter, QString& value) const;
    /// From each --was FIELD=VALUE.
    [[nodiscard]] Seen seen() const;
    /// The number of a record, or none if it was not given.
    template <typename AnyId>
    [[nodiscard]] AnyId id(const QString& parameter) const
    {
        return {number(parameter, 1, std::numeric_limits<int>::max(), 0)};
    }
    [[nodiscard]] const Clock& clock() const { return m_clock; }

    /// From --book or DIWAN_BOOK; empty if neither names one.
    [[nodiscard]] QString namedBook() const;
    [[nodiscard]] BookLocation requiredBook() const;
    /// The same with its server's password, if it is shared, which the terminal is asked for at most once.
    const BookLocation& unlockedBook();
    /// For a command with two books: this one takes the named one's place.
    void useBook(const QString& pathOrAddress) { m_otherBook = pathOrAddress; }
    /// For a command that needs no book, and uses one that is there. A missing one is an error only with --book.
    [[nodiscard]] bool hasBook() const;

    /// The defaults, with the file and --set laid over them.
    [[nodiscard]] Configuration configuration(const Settings& defaults = Settings::defaults()) const;

    /// From --operator or DIWAN_OPERATOR; empty if neither names one.
    [[nodiscard]] QString operatorName() const;
    /// From DIWAN_PASSWORD or the terminal, which is asked once.
    const QString& password();

    /// Opens the named book, signs in if it has passwords, and finishes what a stopped process left in it.
    const Services& services();
    /// The same, for a command that reads the monitoring. It checks the operator's access.
    const Services& monitoring();
    /// Only opens it: for an operator who cannot sign in.
    const Services& servicesBeforeSignIn();
    const Services& open(const BookLocation& location, const Configuration& configuration, bool isScratch = false);
    /// For a command that stays open, as the console does. It opens the endpoints if --port is given.
    void keepWatch();
    void lendAHand() { m_institution->lendAHand(); }
    /// Damage that is met in the open book, with the way to its last backup. Any other error is left as it is.
    [[nodiscard]] Error withWayBack(const Error& error) const;
    /// Waits for work that is still under way, such as receipts.
    void stopServices();

    /// Blocks, showing progress. Ctrl+C asks the task to stop.
    template <typename T>
    T await(Task<T> task)
    {
        std::optional<Outcome<T>> outcome;
        awaitAny(std::move(task), [&outcome](TaskFrame& frame) { outcome = takeOutcome<T>(frame); });
        return outcome->take();
    }

    /// Every row of a list, up to --limit, as JSON. `load` takes a PageRequest, and gives a Page.
    template <typename Load, typename ToJson>
    ReportRows allRows(Load load, ToJson toJson, const PageRequest& order = {})
    {
        return rowsOf(
            [load, toJson](const PageRequest& request) {
                QJsonArray rows;
                const auto page = load(request);
                for (const auto& row : page.rows)
                    rows += toJson(row);
                return rows;
            },
            order);
    }

private:
    static QString fieldOf(const QString& parameter); ///< "limit" for --limit, and "kind" for KIND.
    ReportRows rowsOf(const std::function<QJsonArray(const PageRequest&)>& load, PageRequest order);
    void signIn();
    void awaitAny(AnyTask task, const std::function<void(TaskFrame&)>& keep);

    Arguments m_arguments;
    const Clock& m_clock;
    ProcessLog* m_log;
    QString m_otherBook;
    std::optional<BookLocation> m_unlockedBook;
    std::optional<QString> m_password;
    std::optional<Institution> m_institution;
};

struct Command {
    CommandSyntax syntax;
    std::function<Report(Invocation&)> run; ///< None for a noun, which only groups its verbs.
};

} // namespace diwan
