#include "ui/zakat/run_forms.h"

#include "models/formats/formats.h"
#include "models/zakat/policy_words.h"
#include "services/zakat/assessment_request.h"
#include "services/zakat/dues_service.h"
#include "services/zakat/run_service.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/statement_making.h"

namespace diwan {

QList<Choice> RunForms::policies(const PolicyShelf& shelf)
{
    QList<Choice> choices;
    for (const NamedPolicy& policy : shelf.latest()) {
        if (policy.name == shelf.inForce)
            choices.prepend({policy.reference(), tr("%1 (in force)").arg(policy.name)});
        else
            choices += Choice{policy.reference(), policy.name};
    }
    return choices;
}

void RunForms::start(DeskPage& page, const PolicyShelf& shelf,
                     const std::function<void(const QString&, const QString&)>& start)
{
    const Desk& desk = page.desk();
    auto* form = new FormDialog("runForm", tr("Run zakat"), tr("Start run"), &page);
    form->setIntroduction(tr("The run is a draft. Nobody owes anything until you have reviewed and approved it."));
    form->addDate("date", tr("Assess as of"), desk.today());
    form->addChoice("policy", tr("Policy"), policies(shelf));
    const auto request = [form] { return RunDateRequest{form->value("date")}; };
    form->checkAs(request, [&desk] { return desk.today(); });
    form->onChanged([form, &desk, shelf, request] {
        const ZakatPolicy policy = shelf.choose(form->value("policy"), {}).rules;
        form->setHint("policy", describePolicy(policy));
        const auto day = ifValid(request(), {desk.today()});
        const QString what = policy.hasHawl()
                                 ? tr("Every anniversary up to %1 that no approved run has covered will be assessed.")
                                 : tr("Every account will be assessed as of %1.");
        form->setSummary(day ? what.arg(formatDate(*day)) : QString());
    });
    form->onSubmit([form, &desk, request, start] {
        validated(request(), {desk.today()});
        start(request().date, form->value("policy"));
        form->finish();
    });
    form->open();
}

void RunForms::approve(DeskPage& page, const RunReview& review)
{
    const ZakatRun& run = review.run;
    auto* form = new FormDialog("approveForm", tr("Approve run %1").arg(run.id.value), tr("Approve"), &page);
    form->setIntroduction(tr("An approved run is final: it cannot be changed or discarded."));
    form->addCheck("outdated", tr("Approve it as it stands, though it is outdated"));
    form->setFieldVisible("outdated", run.isOutdated);
    QStringList summary{
        tr("Holders who will owe zakat: %1, for %2.").arg(formatCount(run.liable), DeskWords::wrappingTotals(run.due))};
    if (run.exceptions > 0)
        summary += tr("Results with an exception: %1.").arg(formatCount(run.exceptions));
    form->onChanged([form, summary, review] {
        form->setSummary((summary + review.warnings).join(u'\n'), {},
                         review.warnings.isEmpty() ? Tone::Info : Tone::Warning);
        form->allowSubmit(!review.run.isOutdated || form->isChecked("outdated"));
    });
    form->onSubmit([form, &page, id = run.id] {
        const IfOutdated ifOutdated = form->isChecked("outdated") ? IfOutdated::Approve : IfOutdated::Refuse;
        form->send(page.desk().caller, page.services().runs.approve(id, ifOutdated), [&page](const ZakatRun& approved) {
            page.announce(tr("Run %1 is approved.").arg(approved.id.value), Tone::Success,
                          {"statementsNext", tr("Statements…"), Icon::None,
                           [&page, approved] { makeStatements(page, approved.id); }});
        });
    });
    form->open();
}

void RunForms::discard(DeskPage& page, const ZakatRun& run)
{
    confirm(
        page.desk(), &page,
        {"discardForm", tr("Discard run %1").arg(run.id.value),
         tr("Its results stay in the book to be read, and it can never be approved."), tr("Discard")},
        [&page, id = run.id] { return page.services().runs.discard(id); },
        [&page](const ZakatRun& discarded) { page.announce(tr("Run %1 is discarded.").arg(discarded.id.value)); });
}

void RunForms::makeStatements(DeskPage& page, RunId run, const QString& holder, const QString& name)
{
    const bool isForAll = holder.isEmpty();
    auto* form = new FormDialog("statementForm", isForAll ? tr("Statements of run %1").arg(run.value) : tr("Statement"),
                                isForAll ? tr("Make statements") : tr("Make statement"), &page);
    form->setIntroduction(isForAll ? tr("A PDF for each holder who owes, with the working and what is left to pay.")
                                   : tr("A PDF for %1, with the working and what is left to pay.").arg(name));
    form->addFolder("folder", tr("Save in"));
    form->addCheck("email", tr("E-mail it to the holder"));
    const auto request = [form, run, holder] {
        return HolderStatementRequest{run, holder, form->value("folder"), form->isChecked("email")};
    };
    form->onSubmit([form, &page, request] {
        validated(request(), {});
        StatementMaking::start(page, page.services().dues.makeStatements(request()), request().sendsEmail);
        form->finish();
    });
    form->open();
}

} // namespace diwan
