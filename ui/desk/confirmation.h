// Asks before an action that cannot be taken back.
#pragma once

#include "ui/desk/desk_page.h"
#include "ui/desk/desk_words.h"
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

/// Asks why an entry is to be reversed. `start` is given the reason, and makes the task.
template <typename Start>
void askToReverse(DeskPage& page, const QString& amount, const QString& entry, const Start& start)
{
    auto* form =
        new FormDialog("reverseForm", DeskWords::tr("Reverse %1").arg(amount), DeskWords::tr("Reverse"), &page);
    form->setIntroduction(DeskWords::tr("%1. The entry stays in the book, and an opposite one is added.").arg(entry));
    form->addText("reason", DeskWords::tr("Reason"), DeskWords::tr("Kept in the book for good"));
    form->onSubmit([form, &page, start] {
        form->send(page.desk().caller, start(form->value("reason")),
                   [&page](const auto&) { page.announce(DeskWords::tr("The entry was reversed.")); });
    });
    form->open();
}

} // namespace diwan
