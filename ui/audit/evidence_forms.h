// The forms that hand the audit log to an auditor, and hold it to what they bring back.
#pragma once

#include "services/oversight/evidence_service.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class EvidenceForms {
    Q_DECLARE_TR_FUNCTIONS(diwan::EvidenceForms)

public:
    static void save(DeskPage& page);
    static void verifyAgainstFile(DeskPage& page, const std::function<void(const ChainVerdict&)>& show);
    static void accept(DeskPage& page, const std::function<void()>& onDone);
};

} // namespace diwan
