// diwan-cli, run in this process on a new sandbox book and a fake clock.
#pragma once

#include "app/cli/program.h"
#include "tests/support/fake_clock.h"
#include "tests/support/refusals.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QProcess>
#include <QTemporaryDir>

namespace diwan {

class ProgramTest : public testing::Test {
protected:
    void SetUp() override
    {
        // The settings and the book of whoever runs the tests must play no part.
        qputenv("XDG_CONFIG_HOME", folder.path().toUtf8());
        ASSERT_TRUE(QDir(folder.path()).mkdir("diwan"));
        // Retries follow at once, since the clock stands still.
        fileOf(
            "[services]\ngateway.retry.wait = 0\nmail.retry.wait = 0\nsms.retry.wait = 0\nprice_feed.retry.wait = 0\n",
            "diwan/diwan.toml");
        qputenv("DIWAN_BOOK", book.toUtf8());
        ASSERT_EQ(cli("init --name Test --currency USD --sandbox").status, 0);
    }

    ProgramResult cli(const QString& line, const QStringList& more = {})
    {
        return runCommandLine(QStringList{"diwan-cli"} + QProcess::splitCommand(line) + more, clock);
    }

    QJsonValue json(const QString& line, const QStringList& more = {})
    {
        return QJsonDocument::fromJson(cli(line + " --json", more).output.toUtf8()).object();
    }

    QString fileOf(const QByteArray& text, const QString& name = "input.csv")
    {
        QFile file(folder.filePath(name));
        EXPECT_TRUE(file.open(QIODevice::WriteOnly));
        file.write(text);
        return file.fileName();
    }

    QTemporaryDir folder;
    QString book = folder.filePath("test.diwan");
    FakeClock clock;
};

} // namespace diwan
