// A sandbox book in a folder of its own, which can be closed and opened again.
#pragma once

#include "app/assembly/institution.h"
#include "services/runtime/runtime.h"
#include "tests/faults/rig/jumping_clock.h"

#include <QDir>

namespace diwan {

class OpenBook {
public:
    /// Makes the book if the folder has none. The gateway, if given, stands in for the sandbox's. With an
    /// address the book is there, and the folder has only the files that its work makes.
    OpenBook(const QString& folder, const Clock& clock, PaymentGateway* gateway = nullptr, QString address = {});

    void close() { m_institution.reset(); }
    void open();
    /// As each start of a program does.
    void recover() { run(m_institution->recover()); }

    [[nodiscard]] const Services& services() const { return m_institution->services(); }
    [[nodiscard]] QString fileCalled(const QString& name) const { return m_folder.filePath(name); }
    [[nodiscard]] QString path() const { return m_address.isEmpty() ? fileCalled("book.diwan") : m_address; }

    template <typename T>
    T run(Task<T> task) const
    {
        return services().runtime.io.blockingRun("test", std::move(task));
    }

private:
    QDir m_folder;
    QString m_address;
    const Clock& m_clock;
    PaymentGateway* m_gateway;
    std::optional<Institution> m_institution;
};

} // namespace diwan
