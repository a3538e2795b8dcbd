// What a reader of a PDF sees, as Poppler finds it.
#pragma once

#include <QProcess>

#include <gtest/gtest.h>

namespace diwan {

/// With each run of spaces and line breaks as one space.
inline QString textOfPdf(const QString& path)
{
    QProcess poppler;
    poppler.start("pdftotext", {"-layout", path, "-"});
    EXPECT_TRUE(poppler.waitForFinished(60'000) && poppler.exitCode() == 0) << "pdftotext could not read the file";
    return QString::fromUtf8(poppler.readAllStandardOutput()).simplified();
}

} // namespace diwan
