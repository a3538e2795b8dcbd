// A new sandbox book in US dollars with all its services, on a fake clock that stands at 15 June 2026.
#pragma once

#include "app/assembly/institution.h"
#include "services/contracts/contract_service.h"
#include "services/donations/donation_import_service.h"
#include "services/donations/donation_register.h"
#include "services/donations/donation_service.h"
#include "services/payments/payment_service.h"
#include "services/zakat/account_service.h"
#include "services/zakat/price_service.h"
#include "tests/support/book_outside.h"
#include "tests/support/conditions.h"
#include "tests/support/fake_clock.h"
#include "tests/support/refusals.h"

#include <QTemporaryDir>

#include "tests/support/memory_keychain.h"
#include "tests/support/test_server.h"
#include <future>

namespace diwan {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::IsEmpty;
using testing::Not;

/// "18.600 KWD, 19.99 USD"
QString textOf(const Totals& totals);

/// Retries follow at once, since the clock stands still. No backup is made on a schedule.
Settings settingsWithoutWaits();

/// A call that is under way.
template <typename T>
struct Started {
    CallContext context;
    std::future<Outcome<T>> outcome;

    [[nodiscard]] bool hasEnded() const { return outcome.wait_for(Duration()) == std::future_status::ready; }
    T take() { return outcome.get().take(); }
};

class BookTest : public testing::Test {
protected:
    BookTest();
    /// Whatever a test did, it must leave a sound book, unless it tampered with it.
    void TearDown() override;

    [[nodiscard]] const Services& services() const { return institution->services(); }
    /// Stops the services, which lets their work end, and opens the book again.
    void reopen();

    template <typename T>
    T run(Task<T> task, const QString& operatorName = {})
    {
        return services().runtime.io.blockingRun("test", std::move(task), CallContext::begin(operatorName));
    }

    /// As Diwan's own work, for which nobody need be signed in.
    template <typename T>
    T runAsSystem(Task<T> task)
    {
        return services().runtime.io.blockingRun("test", std::move(task),
                                                 CallContext::begin(systemOperator, Warrant::forOwnWork()));
    }

    template <typename T>
    Error errorFrom(Task<T> task, const QString& operatorName = {})
    {
        return errorOf([&] { run(std::move(task), operatorName); });
    }

    template <typename T>
    Started<T> start(Task<T> task, const QString& operatorName = {})
    {
        return startOn(services(), std::move(task), operatorName);
    }
    template <typename T>
    static Started<T> startOn(const Services& desk, Task<T> task, const QString& operatorName = {})
    {
        const auto ended = std::make_shared<std::promise<Outcome<T>>>();
        Started<T> started{CallContext::begin(operatorName), ended->get_future()};
        desk.runtime.io.start<T>("test", std::move(task), started.context,
                                 [ended](Outcome<T> outcome) { ended->set_value(std::move(outcome)); });
        return started;
    }

    /// Moves the clock on in small steps until the condition holds.
    [[nodiscard]] bool asTimePasses(const std::function<bool()>& condition, Duration step);
    /// The gateway takes the money of each charge, and does not answer until `gate` is opened.
    void holdCharges();
    /// The gateway takes the money, and then cannot be reached at all.
    void cutGatewayOff(bool isCutOff = true);

    QString writeFile(const QString& name, const QString& text) const;
    /// What a connection from outside Diwan reads: each row's cells, parted by bars.
    [[nodiscard]] QStringList rowsOf(const QString& sql) const;
    /// Changes the book from outside, with its triggers out of the way.
    void tamper(const QString& sql);
    /// Makes the book refuse a change, such as "UPDATE ON job_step", where the condition on NEW holds.
    void failAt(const QString& change, const QString& condition = "1 = 1") const;
    void stopFailing() const;

    [[nodiscard]] QString donated() { return textOf(run(services().donationRegister.totals({})).totals); }
    [[nodiscard]] QStringList balances();
    [[nodiscard]] static QStringList fieldsOf(const Error& error);

    QTemporaryDir folder;
    std::unique_ptr<TestServer> server = isOnServer() ? std::make_unique<TestServer>() : nullptr;
    QString path = server ? server->newDatabase() : folder.filePath("test.diwan");
    FakeClock clock;
    Gate gate;
    ScriptedGateway gateway;
    ScriptedSender mailer;
    ScriptedSender sms;
    MemoryKeychain keychain;
    Settings settings = settingsWithoutWaits();
    std::optional<OutsideServices> outside = OutsideServices{&gateway, &mailer, &sms};
    std::optional<Institution> institution;

private:
    bool m_wasTamperedWith = false;
};

} // namespace diwan
