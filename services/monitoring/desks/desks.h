// Who has a shared book open, and how each one's executors are doing. Thread-safe.
#pragma once

#include "services/monitoring/samples/sampler.h"
#include "services/operations/operation_chain.h"

namespace diwan {

class JobBoard;

enum class DeskKind { Command, Console, Worker };
template <>
inline constexpr std::array codes<DeskKind>{"command", "console", "worker"};

struct DeskExecutor {
    QString name;
    Health health = Health::Idle;
    qint64 threads = 0;
    qint64 active = 0;
    qint64 queued = 0;
};

/// All but the role and the times are the desk's own word.
struct ConnectedDesk {
    bool isThisOne = false;
    QString computer;
    qint64 processId = 0;
    DeskKind kind = DeskKind::Command;
    QString version;
    QString operatorName; ///< Empty if nobody is signed in.
    QString role; ///< On the server.
    QDateTime since;
    qint64 silentSeconds = 0;
    QList<DeskExecutor> executors;
    QStringList jobs; ///< The titles of those that it works at.

    /// It has missed several reports, so they say little of it now.
    [[nodiscard]] bool isSilent() const { return silentSeconds >= 10; }
    /// That of its worst executor: "Backed up: CPU".
    [[nodiscard]] QString healthInWords() const;
    [[nodiscard]] Health health() const;
};

QString titleOf(DeskKind kind);

class Desks {
public:
    Desks(OperationChain& chain, Book& book, const Sampler& sampler, const JobBoard& jobs, const AccessControl& access);
    ~Desks();
    Q_DISABLE_COPY_MOVE(Desks)

    void setKind(DeskKind kind);

    [[nodiscard]] bool isShared() const { return m_book.location().isShared(); }
    [[nodiscard]] LinkState link() const { return m_book.store().link(); }
    /// The longest there first. A book in a file has none.
    Task<QList<ConnectedDesk>> list();

private:
    [[nodiscard]] QJsonObject report(DeskKind kind) const;

    OperationChain& m_chain;
    Book& m_book;
    const Sampler& m_sampler;
    const JobBoard& m_jobs;
    const AccessControl& m_access;
};

} // namespace diwan
