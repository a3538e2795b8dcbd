#include "services/secrets/keychain.h"

#include "models/errors/error.h"
#include "models/errors/text.h"

#include <QThread>

#include <future>

#include <qt6keychain/keychain.h>

namespace diwan {

namespace {

constexpr QLatin1String keychainService("Diwan");

// QtKeychain binds its queue for good to the first thread that uses it, and blocks that thread on D-Bus. So it has one
// of its own, which lasts as long as the process.
void onKeychainThread(std::function<void()> work)
{
    static QObject* const context = [] {
        auto* thread = new QThread;
        thread->setObjectName("keychain");
        thread->moveToThread(thread);
        thread->start();
        return thread;
    }();
    QMetaObject::invokeMethod(context, std::move(work), Qt::QueuedConnection);
}

/// The job deletes itself once it has ended.
void startJob(QKeychain::Job* job, const QString& name, std::function<void()> onEnd)
{
    job->setKey(name);
    QObject::connect(job, &QKeychain::Job::finished, job, std::move(onEnd));
    job->start();
}

std::optional<QString> waitForKeychain(const std::function<void(SecretStore::Answer)>& ask)
{
    const auto promise = std::make_shared<std::promise<QString>>();
    std::future<QString> answer = promise->get_future();
    ask([promise](const QString& text) { promise->set_value(text); });
    if (answer.wait_for(std::chrono::minutes(1)) != std::future_status::ready)
        return std::nullopt;
    return answer.get();
}

} // namespace

void Keychain::read(const QString& name, Answer answer)
{
    onKeychainThread([name, answer = std::move(answer)] {
        auto* job = new QKeychain::ReadPasswordJob(keychainService);
        startJob(job, name, [job, answer] { answer(job->textData()); });
    });
}

void Keychain::write(const QString& name, const QString& secret, Answer answer)
{
    onKeychainThread([name, secret, answer = std::move(answer)] {
        QKeychain::Job* job = nullptr;
        if (secret.isEmpty()) {
            job = new QKeychain::DeletePasswordJob(keychainService);
        } else {
            auto* writing = new QKeychain::WritePasswordJob(keychainService);
            writing->setTextData(secret);
            job = writing;
        }
        startJob(job, name, [job, answer] {
            answer(job->error() == QKeychain::NoError
                       ? QString()
                       : Text::tr("The system's keychain cannot be used: %1").arg(job->errorString()));
        });
    });
}

QString readSecret(SecretStore& store, const QString& name)
{
    return waitForKeychain([&](SecretStore::Answer answer) { store.read(name, std::move(answer)); })
        .value_or(QString());
}

void storeSecret(SecretStore& store, const QString& name, const QString& secret)
{
    const QString problem = waitForKeychain([&](SecretStore::Answer answer) {
                                store.write(name, secret, std::move(answer));
                            }).value_or(Text::tr("The system's keychain did not answer."));
    if (!problem.isEmpty())
        throw Error::failed("no-keychain", problem);
}

} // namespace diwan
