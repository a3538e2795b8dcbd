#include "ui/jobs/resume_offer.h"

#include "models/errors/text.h"
#include "models/formats/formats.h"
#include "services/jobs/job_service.h"

namespace diwan {

ResumeOffer::ResumeOffer(const Desk& desk, std::function<Banner&()> bannerInView, QObject* parent)
    : QObject(parent)
    , m_desk(desk)
{
    // The pages meet the same fault, and tell of it.
    desk.caller.call(
        this, desk.services.jobHistory.list(JobFilter::LeftUndone, {.descending = true}),
        [this, bannerInView = std::move(bannerInView)](const Page<JobRecord>& page) {
            offer(bannerInView(), page.rows);
        },
        [](const Error&) {});
}

void ResumeOffer::offer(Banner& banner, QList<JobRecord> unfinished)
{
    unfinished.removeIf([](const JobRecord& job) { return job.state != JobState::Interrupted; });
    if (unfinished.isEmpty())
        return;
    const JobRecord& job = unfinished.first();
    const bool isOne = unfinished.size() == 1;
    const QString text =
        isOne ? tr("“%1” was interrupted. Nothing is lost, and it can go on from where it was.").arg(job.title)
              : tr("%Ln jobs were interrupted. Nothing is lost, and each can go on from where it was.", nullptr,
                   forPlural(unfinished.size()));
    const Focus focus = isOne ? Focus{{"resume", QString::number(job.id.value)}} : Focus{{"show", "unfinished"}};
    banner.showMessage(Tone::Warning, text,
                       {"resumeInterrupted", isOne ? tr("Resume") : tr("Resume…"), Icon::Play,
                        [this, focus] { m_desk.go("jobs", focus); }});

    m_onJobChanged = m_desk.caller.listen<JobChanged>(
        m_desk.services.events, &banner, [&banner, text, unfinished](const JobChanged& change) {
            if (banner.text() == text && std::ranges::count(unfinished, change.id, &JobRecord::id) > 0)
                banner.hide();
        });
}

} // namespace diwan
