// One unit of work on the writer: all of it is stored, or none. It is used by a plain function, which never awaits.
#pragma once

#include "services/runtime/call_context.h"
#include "services/runtime/event_bus.h"
#include "services/storage/seal.h"

#include <QJsonObject>

namespace diwan {

/// A table whose rows are numbered from 1 in a column `id`, with the other columns that an insert gives.
struct Table {
    QString name;
    QStringList columns;
};

struct AfterCommit {
    std::vector<std::function<void()>> actions;
    std::vector<std::function<void(const EventBus&)>> events;
};

/// The next id of each table that has been asked for. It holds for as long as the write lock does, unless work is
/// undone.
using NextIds = QHash<QString, qint64>;

class Transaction : public Reader {
public:
    Transaction(Connection& connection, const QStringList& sealedTables, CallContext context, QDateTime now,
                NextIds* shared = nullptr);
    Q_DISABLE_COPY_MOVE(Transaction)
    ~Transaction() = default;

    /// Gives the number of rows changed.
    qint64 execute(const QString& sql, const Values& values = {});

    [[nodiscard]] qint64 nextId(const Table& table) const;

    /// Gives the new row's id. A row of a sealed table needs an audit entry later in the same transaction.
    qint64 insert(const Table& table, const Values& row) { return insertAll(table, std::span(&row, 1)); }

    /// Gives the first of the rows' consecutive ids.
    qint64 insertAll(const Table& table, std::span<const Values> rows);

    /// For the audit log: the sealed rows inserted since it last asked.
    Seal takeSeal() { return m_unaudited.take(); }
    [[nodiscard]] bool hasUnauditedRows() const { return !m_unaudited.isEmpty(); }

    /// Who approved the work. It joins the arguments of each audit entry that follows in this transaction.
    void setSignOff(const QJsonObject& signOff) { m_signOff = signOff; }
    [[nodiscard]] const QJsonObject& signOff() const { return m_signOff; }

    /// The action runs once the work is durable, in the task that asked for it, and must not throw.
    void afterCommit(std::function<void()> action) { m_afterCommit.actions.push_back(std::move(action)); }
    /// Listeners hear of it once the work is durable and the actions have run, so they find no cache out of date.
    template <typename Event>
    void publish(Event event)
    {
        m_afterCommit.events.emplace_back([event = std::move(event)](const EventBus& bus) { bus.publish(event); });
    }
    AfterCommit takeAfterCommit() { return std::move(m_afterCommit); }

    /// What the commit is called in a trace, such as "donation". The first name that it is given stands.
    void describeAs(const QString& name);
    [[nodiscard]] const QString& description() const { return m_description; }

    [[nodiscard]] const CallContext& context() const { return m_context; }
    [[nodiscard]] const QDateTime& now() const { return m_now; }

private:
    const QStringList& m_sealedTables;
    CallContext m_context;
    QDateTime m_now;
    NextIds m_ownIds;
    NextIds& m_nextIds;
    SealBuilder m_unaudited;
    AfterCommit m_afterCommit;
    QString m_description;
    QJsonObject m_signOff;
};

} // namespace diwan
