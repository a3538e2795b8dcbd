// A second Diwan on a test's book, with the same clock and outside services.
#pragma once

#include "tests/support/book_fixture.h"
#include "tests/support/relay.h"

namespace diwan {

template <typename Fixture>
class WithSecondDesk : public Fixture {
protected:
    void TearDown() override
    {
        this->gate.open();
        second.reset();
        Fixture::TearDown();
    }

    const Services& openSecond(const QString& address = {})
    {
        return second
            .emplace(address.isEmpty() ? this->path : address, Configuration(this->settings), this->clock,
                     Surroundings{this->outside})
            .services();
    }

    template <typename T>
    Started<T> startThere(Task<T> task)
    {
        return this->startOn(second.value().services(), std::move(task));
    }
    template <typename T>
    T runThere(Task<T> task)
    {
        return startThere(std::move(task)).take();
    }

    /// Returns once the server has seen the desk behind the relay go.
    void cutOff(Relay& relay)
    {
        const QString presence = "SELECT COUNT(*) FROM pg_locks WHERE locktype = 'advisory' AND classid > 0 AND "
                                 "database = (SELECT oid FROM pg_database WHERE datname = current_database())";
        const int before = this->rowsOf(presence).first().toInt();
        relay.cut();
        ASSERT_TRUE(eventually([&] { return this->rowsOf(presence).first().toInt() < before; }));
    }

    std::optional<Institution> second;
};

} // namespace diwan
