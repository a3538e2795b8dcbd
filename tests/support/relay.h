// Stands on loopback between a desk and its PostgreSQL server, and breaks the link where a test says. Thread-safe.
#pragma once

#include <QString>
#include <QThread>

#include <atomic>
#include <memory>

namespace diwan {

class Relay {
public:
    enum class Loss { None, OfNextCommit, OfNextCommitsAnswer };

    explicit Relay(QString serverAddress);
    ~Relay();
    Q_DISABLE_COPY_MOVE(Relay)

    [[nodiscard]] QString address() const; ///< The same database, through here.
    /// Ends every connection, and each new one, until it is mended.
    void cut() { m_isCut = true; }
    void mend() { m_isCut = false; }

    std::atomic<Loss> loss = Loss::None; ///< It ends that one connection, and goes back to None.
    std::atomic<bool> staysCutAfterLoss = false;

private:
    void serve();

    QString m_serverAddress;
    std::atomic<int> m_port = 0;
    std::atomic<bool> m_isCut = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace diwan
