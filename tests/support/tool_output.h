// Runs an independent program that judges what Diwan has written.
#pragma once

#include <QProcess>

#include <gtest/gtest.h>

namespace diwan {

/// In a UTF-8 locale. The test fails unless the program succeeds.
inline QString outputOf(const QString& program, const QStringList& arguments)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("LC_ALL", "C.UTF-8");
    QProcess tool;
    tool.setProcessEnvironment(environment);
    tool.start(program, arguments);
    EXPECT_TRUE(tool.waitForFinished(120'000) && tool.exitStatus() == QProcess::NormalExit && tool.exitCode() == 0)
        << program.toStdString() << ": " << tool.readAllStandardError().toStdString();
    return QString::fromUtf8(tool.readAllStandardOutput());
}

} // namespace diwan
