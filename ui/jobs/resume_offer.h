// As a book opens, offers to resume the jobs that a crash interrupted.
#pragma once

#include "services/jobs/job.h"
#include "ui/desk/desk_page.h"

namespace diwan {

class ResumeOffer final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(diwan::ResumeOffer)

public:
    /// The offer goes to the banner of the page that is in view once the book has answered.
    ResumeOffer(const Desk& desk, std::function<Banner&()> bannerInView, QObject* parent);

private:
    void offer(Banner& banner, QList<JobRecord> unfinished);

    const Desk& m_desk;
    EventBus::Subscription m_onJobChanged;
};

} // namespace diwan
