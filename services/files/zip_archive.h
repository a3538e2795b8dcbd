// The parts of a zip archive, each unpacked as it is read. For one thread at a time; it blocks.
#pragma once

#include "services/files/xml_reader.h"

struct zip; // NOLINT(readability-identifier-naming): the library names it.

namespace diwan {

class ZipArchive {
public:
    /// Refuses an archive that is damaged, or that unpacks to more than the limit.
    explicit ZipArchive(const QString& path);

    /// Names are compared in any case.
    [[nodiscard]] bool has(const QString& part) const;
    /// The archive must outlive what this gives.
    [[nodiscard]] XmlReader::ReadBlock open(const QString& part) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

} // namespace diwan
