// Tells money in from money out in a file that has one column of amounts, and one of words such as "Debit".
#pragma once

#include "services/files/record.h"

namespace diwan {

class EntrySides {
public:
    /// Every row is shown to it before any is read.
    void survey(const Record& record);

    /// The amount with its sign. Nothing, and a violation, where the word and the sign leave a doubt.
    std::optional<Money> signedAmount(const Money& written, const Record& record, Violations& violations) const;

private:
    qint64 m_plainDebits = 0;
    qint64 m_negativeDebits = 0;
    bool m_hasMinus = false;
    bool m_hasPlus = false;
};

} // namespace diwan
