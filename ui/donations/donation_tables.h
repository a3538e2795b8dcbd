// The columns of the tables of gifts and of messages.
#pragma once

#include "services/donations/donation_register.h"
#include "services/notices/notice_service.h"
#include "ui/widgets/table_columns.h"

namespace diwan {

class DonationTables {
    Q_DECLARE_TR_FUNCTIONS(diwan::DonationTables)

public:
    static QList<Column<ListedDonation>> donationColumns();
    static QList<Column<ListedDonation>> historyColumns(); ///< Of one donor.
    static QList<Column<NoticeRow>> messageColumns();

private:
    static Cell status(NoticeStatus status);
    static Cell delivery(const ListedDonation& donation);
    static QString channel(Channel channel);
};

} // namespace diwan
