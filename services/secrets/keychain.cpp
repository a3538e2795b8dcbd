#include "services/secrets/keychain.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QEventLoop>
#include <QTimer>

#include <qt6keychain/keychain.h>

namespace diwan {

namespace {

constexpr QLatin1String keychainService("Diwan");

/// False if the keychain is silent. The job deletes itself once it has an answer, however late.
template <typename Job, typename OnAnswer>
bool askKeychain(Job* job, OnAnswer onAnswer)
{
    QEventLoop loop;
    QObject::connect(job, &Job::finished, &loop, [&] {
        onAnswer(*job);
        loop.exit(1);
    });
    QTimer::singleShot(std::chrono::minutes(1), &loop, &QEventLoop::quit);
    job->start();
    return loop.exec() == 1;
}

} // namespace

QString readSecret(const QString& name)
{
    QString secret;
    auto* job = new QKeychain::ReadPasswordJob(keychainService);
    job->setKey(name);
    askKeychain(job, [&secret](const QKeychain::ReadPasswordJob& read) { secret = read.textData(); });
    return secret;
}

void storeSecret(const QString& name, const QString& secret)
{
    std::optional<QString> problem = Text::tr("It did not answer.");
    auto* job = new QKeychain::WritePasswordJob(keychainService);
    job->setKey(name);
    job->setTextData(secret);
    askKeychain(job, [&problem](const QKeychain::Job& write) {
        problem = write.error() == QKeychain::NoError ? std::nullopt : std::optional(write.errorString());
    });
    if (problem)
        throw Error::failed("no-keychain", Text::tr("The system's keychain cannot be used: %1").arg(*problem));
}

} // namespace diwan
