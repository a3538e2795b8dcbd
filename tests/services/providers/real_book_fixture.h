// A real book, whose adapters reach servers that the test starts on loopback.
#pragma once

#include "services/donations/donation_service.h"
#include "services/notices/notice_service.h"
#include "services/providers/provider_service.h"
#include "tests/support/book_fixture.h"

#include <QProcess>

namespace diwan {

/// A server in another process, which prints its port, and ends with its standard input.
class ChildServer {
public:
    ChildServer(const QString& program, const QStringList& arguments)
    {
        m_process.start(program, arguments);
        EXPECT_TRUE(m_process.waitForReadyRead(60'000))
            << "It did not start: " << m_process.readAllStandardError().toStdString();
        m_port = QString::fromUtf8(m_process.readLine().trimmed());
    }

    ~ChildServer()
    {
        m_process.closeWriteChannel();
        m_process.waitForFinished();
    }
    Q_DISABLE_COPY_MOVE(ChildServer)

    [[nodiscard]] QString place() const { return "127.0.0.1:" + m_port; }

private:
    QProcess m_process;
    QString m_port;
};

class RealBookTest : public BookTest {
protected:
    RealBookTest()
    {
        // The clock stands still, so a period of the rate limit never ends.
        for (CallPolicyOptions& service : settings.services)
            service.rateLimit.calls = 1'000;
        path = folder.filePath("real.diwan");
        outside.reset();
        Institution::createBook(path, {"Olive Trust", "USD", false}, clock);
        reopen();
    }

    void TearDown() override
    {
        BookTest::TearDown();
        institution.reset();
    }

    /// Takes a cash gift, and gives its one notice once that has ended.
    NoticeRow noticeOfGiftFrom(const Person& donor)
    {
        run(services().donations.give({donor, "25"}));
        NoticeRow last;
        EXPECT_TRUE(eventually([&] {
            last = run(services().notices.list({}, {.sortBy = "id"})).rows.last();
            return last.status != NoticeStatus::Queued && last.status != NoticeStatus::Sending;
        }));
        return last;
    }
};

} // namespace diwan
