// Asks before an action that cannot be taken back.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/widgets/form_dialog.h"

namespace diwan {

struct Confirmation {
    QString name;
    QString title;
    QString consequence;
    QString button;
};

/// `start` makes the task, once the operator agrees. Its error is shown in the dialog.
template <typename Start, typename OnDone>
void confirm(const Desk& desk, QWidget* parent, const Confirmation& question, const Start& start, const OnDone& onDone)
{
    auto* form = new FormDialog(question.name, question.title, question.button, parent);
    form->setIntroduction(question.consequence);
    form->onSubmit([form, &desk, start, onDone] { form->send(desk.caller, start(), onDone); });
    form->open();
}

} // namespace diwan
