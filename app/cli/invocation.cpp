#include "app/cli/invocation.h"

#include "app/arguments/shared_options.h"
#include "app/assembly/endpoint_notice.h"
#include "app/cli/secret_input.h"
#include "app/cli/table_export.h"
#include "app/terminal/terminal.h"
#include "models/money/amounts.h"
#include "services/backups/backup_folder.h"
#include "services/backups/restore.h"
#include "services/exports/page_walk.h"
#include "services/monitoring/actuator/monitor_token.h"
#include "services/operators/sign_in_service.h"
#include "services/runtime/runtime.h"

#include <QFileInfo>

#include <future>

namespace diwan {

namespace {

Task<> thenTell(Task<> task, std::shared_ptr<std::promise<void>> ended)
{
    co_await task;
    ended->set_value();
}

} // namespace

Invocation::Invocation(Arguments arguments, const Clock& clock, ProcessLog* log)
    : m_arguments(std::move(arguments))
    , m_clock(clock)
    , m_log(log)
{
}

QString Invocation::fieldOf(const QString& parameter)
{
    return QString(parameter).remove("--").toLower();
}

int Invocation::number(const QString& parameter, int least, int most, int otherwise) const
{
    return parsed(parameter, [=](const QString& text) { return parseWholeNumber(text, least, most); })
        .value_or(otherwise);
}

std::optional<bool> Invocation::yesOrNo(const QString& parameter) const
{
    return parsed(parameter, [](const QString& answer) {
        if (answer != "yes" && answer != "no")
            refuseValue(Text::tr("Give yes or no."));
        return answer == "yes";
    });
}

void Invocation::takeIfGiven(const QString& parameter, QString& value) const
{
    if (has(parameter))
        value = (*this)[parameter];
}

Seen Invocation::seen() const
{
    Seen fields;
    for (const QString& each : m_arguments.given.value("--was"))
        fields.insert(each.section(u'=', 0, 0), each.section(u'=', 1));
    return fields;
}

ReportRows Invocation::rowsOf(const std::function<QJsonArray(const PageRequest&)>& load, PageRequest order)
{
    // In one read: between pages, another process could add a row that shifts the rest.
    order.limit = number("--limit", 0, std::numeric_limits<int>::max(), std::numeric_limits<int>::max());
    order.isExport = true;
    ReportRows rows{.all = std::bind_front(load, order)};
    if (!has("--export"))
        return rows;
    const auto eachRow = [load, order](const std::function<void(const QJsonObject&)>& take) {
        for (PageWalk walk(order, order.limit); !walk.isDone();) {
            const QJsonArray page = load(walk.request());
            const auto keyAt = [&page](qsizetype row) { return jsonText(page[row].toObject()); };
            for (auto [row, end] = walk.take(page.size(), keyAt); row < end; ++row)
                take(page[row].toObject());
        }
    };
    rows.save = [this, eachRow](const QList<ReportColumn>& columns) { return exportTable(*this, columns, eachRow); };
    return rows;
}

QString Invocation::namedBook() const
{
    if (!m_otherBook.isEmpty())
        return m_otherBook;
    return has("--book") ? (*this)["--book"] : qEnvironmentVariable("DIWAN_BOOK");
}

BookLocation Invocation::requiredBook() const
{
    if (namedBook().isEmpty())
        throw Error::refused(usageErrorCode, Text::tr("Name the book with --book PATH, or in DIWAN_BOOK."));
    return namedBook();
}

const BookLocation& Invocation::unlockedBook()
{
    if (!m_unlockedBook)
        m_unlockedBook = unlockedAtTerminal(requiredBook());
    return *m_unlockedBook;
}

bool Invocation::hasBook() const
{
    return has("--book") || BookLocation::isAddress(namedBook())
           || (!namedBook().isEmpty() && QFileInfo::exists(namedBook()));
}

Configuration Invocation::configuration(const Settings& defaults) const
{
    return Configuration::load(settingsSourceOf(m_arguments), defaults);
}

QString Invocation::operatorName() const
{
    return has("--operator") ? (*this)["--operator"] : qEnvironmentVariable("DIWAN_OPERATOR");
}

const QString& Invocation::password()
{
    if (!m_password)
        m_password = askForSecret("DIWAN_PASSWORD", Text::tr("Password: "));
    return *m_password;
}

void Invocation::signIn()
{
    const Services& opened = m_institution->services();
    if (!opened.access.needsPassword())
        return;
    const bool isNamed = !opened.access.resolve(operatorName()).isEmpty();
    const QString given = isNamed ? password() : QString();
    try {
        await(opened.signIn.signIn(given));
    } catch (const Error& error) {
        if (error.kind() != Error::Kind::Denied || !given.isEmpty())
            throw;
        throw Error::denied(error.summary() + u' '
                            + Text::tr("Give --operator NAME, and the password at the terminal or in DIWAN_PASSWORD."));
    }
}

const Services& Invocation::servicesBeforeSignIn()
{
    return m_institution.emplace(unlockedBook(), configuration(), m_clock, Surroundings{.log = m_log}).services();
}

const Services& Invocation::services()
{
    return m_institution ? m_institution->services() : open(unlockedBook(), configuration());
}

const Services& Invocation::monitoring()
{
    const Services& opened = services();
    await(m_institution->admitToMonitoring());
    return opened;
}

const Services& Invocation::open(const BookLocation& location, const Configuration& configuration, bool isScratch)
{
    m_institution.emplace(location, configuration, m_clock, Surroundings{.log = m_log, .isScratch = isScratch});
    signIn();
    // A slow gateway or mail server must not hold up every command. Recovery then goes on beside this one.
    constexpr int longestWaitInTenths = 150;
    const auto ended = std::make_shared<std::promise<void>>();
    const std::future<void> end = ended->get_future();
    m_institution->startInBackground("recovery", thenTell(m_institution->recover(), ended));
    for (int tenths = 0; tenths < longestWaitInTenths && !wasInterrupted(); ++tenths) {
        if (end.wait_for(std::chrono::milliseconds(100)) == std::future_status::ready)
            break;
    }
    if (wasInterrupted())
        throw Cancelled();
    return m_institution->services();
}

void Invocation::keepWatch()
{
    const auto port = quint16(number("--port", 0, 65'535, 0));
    std::ignore = services();
    if (has("--port")) {
        const EndpointOptions options{port, monitorToken()};
        writeError(endpointNotice(options, m_institution->openEndpoints(options)));
    }
    m_institution->keepWatch();
}

Error Invocation::withWayBack(const Error& error) const
{
    if (!m_institution || error.code() != "damaged")
        return error;
    return withWayToBackup(error,
                           backupFolderOf(m_institution->services().bookPath, configuration().values().backupsFolder));
}

void Invocation::stopServices()
{
    m_institution.reset();
}

void Invocation::awaitAny(AnyTask task, const std::function<void(TaskFrame&)>& keep)
{
    const CallContext context = CallContext::begin(operatorName());
    const auto ended = std::make_shared<std::promise<void>>();
    const std::future<void> end = ended->get_future();
    services().runtime.io.startAny("command", std::move(task), context, [&keep, ended](TaskFrame& frame) {
        keep(frame);
        ended->set_value();
    });
    ProgressLine progress;
    while (end.wait_for(std::chrono::milliseconds(100)) != std::future_status::ready) {
        if (wasInterrupted())
            context.requestStop();
        progress.show(services().jobs.running());
    }
}

} // namespace diwan
