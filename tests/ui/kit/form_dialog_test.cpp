#include "ui/widgets/form_dialog.h"

#include "models/contracts/terms.h"
#include "tests/support/runtime_fixture.h"
#include "tests/support/window_driver.h"

namespace diwan {

namespace {

class FormDialogTest : public RuntimeTest {
protected:
    void SetUp() override
    {
        form->addText("donor", "Donor");
        form->addChoice("method", "Method", {{"cash", "Cash"}, {"card", "Card"}});
        form->addText("card", "Card");
        form->addDate("date", "Date", clock.today());
        form->onChanged([this] {
            form->setFieldVisible("card", form->value("method") == u"card");
            form->setSummary("From " + form->value("donor"));
        });
        form->onSubmit([this] {
            form->send(caller, give(form->value("donor")), [this](const QString& text) { receipt = text; });
        });
        window.show();
        form->open();
    }

    Task<QString> give(QString donor)
    {
        ++submissions;
        gate.pass();
        if (donor.isEmpty())
            throw Error::refused("invalid", "Not recorded.",
                                 {{"donor", {}, "Required."},
                                  {"date", {}, "Too late."},
                                  {"card", {}, "Hidden."},
                                  {"fund", {}, "Closed."}});
        co_return "Thanks, " + donor;
    }

    std::atomic<int> submissions = 0;
    QString receipt;
    Caller caller{runtime.io};
    QWidget parent;
    QPointer<FormDialog> form = new FormDialog("form", "New donation", "Give", &parent);
    WindowDriver window{parent};
};

TEST_F(FormDialogTest, ShowsEveryViolationAtOnceAndKeepsWhatWasTyped)
{
    gate.open();
    window.type("date", "2999-01-01");
    window.click("submit");
    ASSERT_TRUE(eventuallyOnScreen([&] { return !form->isBusy(); }));
    EXPECT_EQ(window.text("donorNote"), "Required.");
    EXPECT_EQ(window.text("dateNote"), "Too late.");
    EXPECT_EQ(form->banner().text(), "Not recorded.\ncard: Hidden.\nfund: Closed.");
    EXPECT_EQ(window.text("date"), "2999-01-01");

    window.type("donor", "A");
    EXPECT_FALSE(window.shows("donorNote"));
    EXPECT_TRUE(window.shows("dateNote"));
}

TEST_F(FormDialogTest, WhileBusyItCannotBeSentAgainOrClosed)
{
    window.type("donor", " عائشة ");
    window.press("donor", Qt::Key_Return);
    window.press("form", Qt::Key_Return);
    window.find<QPushButton>("submit").click();
    window.press("form", Qt::Key_Escape);
    form->close();
    EXPECT_TRUE(form->isVisible());

    gate.open();
    ASSERT_TRUE(eventuallyOnScreen([&] { return form.isNull(); }));
    EXPECT_EQ(submissions, 1);
    EXPECT_EQ(receipt, "Thanks, عائشة");
}

TEST_F(FormDialogTest, FollowsEachEditAndLeavesOutAHiddenField)
{
    window.type("donor", "Omar");
    EXPECT_EQ(window.find<Banner>("summary").text(), "From Omar");
    const int shortHeight = form->height();
    window.choose("method", "card");
    window.type("card", "4242");
    EXPECT_EQ(form->value("card"), "4242");
    EXPECT_GT(form->height(), shortHeight);
    window.choose("method", "cash");
    EXPECT_EQ(form->value("card"), "");
}

TEST_F(FormDialogTest, TabGoesDownTheFieldsAndThenToTheButtons)
{
    QStringList order;
    QWidget* first = &window.find("donor");
    for (QWidget* widget = first->nextInFocusChain(); widget != first; widget = widget->nextInFocusChain()) {
        if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus))
            order << widget->objectName();
    }
    EXPECT_EQ(order, QStringList({"method", "date", "cancel", "submit"}));
    EXPECT_EQ(window.unnamedControls(), QStringList());
}

class CheckedFormTest : public testing::Test {
protected:
    void SetUp() override
    {
        for (const QString& name : QStringList{"cost", "down-payment", "months"})
            form->addText(name, name);
        const auto request = [this] {
            return TermsRequest{.cost = form->value("cost"),
                                .currency = "USD",
                                .downPayment = form->value("down-payment"),
                                .rate = "5",
                                .months = form->value("months"),
                                .start = "2026-01-01"};
        };
        form->checkAs(request);
        form->onSubmit([request] { validated(request(), {}); });
        window.show();
        form->open();
        form->activateWindow();
        ASSERT_TRUE(eventuallyOnScreen([this] { return window.find("cost").hasFocus(); }));
    }

    void enter(const QString& name, const QString& text) const
    {
        window.type(name, text);
        window.press(name, Qt::Key_Tab);
    }

    QWidget parent;
    QPointer<FormDialog> form = new FormDialog("form", "Terms", "Agree", &parent);
    WindowDriver window{parent};
};

TEST_F(CheckedFormTest, RequiredFieldsAreMarked)
{
    QStringList marked;
    for (const QLabel* label : form->findChildren<QLabel*>()) {
        if (label->text().endsWith(u'*'))
            marked += label->text();
    }
    EXPECT_EQ(marked, (QStringList{"cost *", "months *"}));
    EXPECT_EQ(window.find("cost").accessibleName(), "cost, required");
}

TEST_F(CheckedFormTest, AFieldIsCheckedWhenItIsLeftAndClearedOnceItIsRight)
{
    window.press("cost", Qt::Key_Tab);
    window.type("months", "0");
    EXPECT_EQ(form->errorOf("months"), "");
    window.press("months", Qt::Key_Tab);
    EXPECT_THAT(window.text("monthsNote"), mentions("1 to 600"));
    EXPECT_EQ(form->errorOf("cost"), "");

    window.type("months", "00");
    EXPECT_TRUE(window.shows("monthsNote"));
    window.press("months", Qt::Key_6);
    EXPECT_FALSE(window.shows("monthsNote"));
}

TEST_F(CheckedFormTest, ARuleAcrossFieldsFollowsEitherOfThem)
{
    enter("down-payment", "500");
    enter("cost", "100");
    EXPECT_THAT(form->errorOf("down-payment"), mentions("less than the cost"));
    window.type("cost", "1000");
    EXPECT_EQ(form->errorOf("down-payment"), "");
}

TEST_F(CheckedFormTest, SubmittingShowsTheErrorsOfUntouchedFieldsToo)
{
    window.type("cost", "ten");
    window.click("submit");
    EXPECT_THAT(form->errorOf("cost"), mentions("not a number"));
    EXPECT_THAT(form->errorOf("months"), mentions("required"));
    enter("cost", "10");
    EXPECT_TRUE(form->banner().isVisible());
    enter("months", "2");
    EXPECT_FALSE(form->banner().isVisible());
}

TEST_F(CheckedFormTest, WhatOnlyTheServiceKnowsStaysUntilItsFieldIsEdited)
{
    enter("cost", "100");
    form->showError(Error::refused("invalid", "Refused.", {{"cost", {}, "Over the limit."}}));
    enter("months", "12");
    EXPECT_EQ(form->errorOf("cost"), "Over the limit.");
    window.type("cost", "50");
    EXPECT_EQ(form->errorOf("cost"), "");
}

TEST_F(CheckedFormTest, NoNoteMovesAButtonWhileItIsBeingClicked)
{
    window.type("cost", "ten");
    window.find("cancel").setFocus(Qt::MouseFocusReason);
    EXPECT_FALSE(window.shows("costNote"));
}

} // namespace

} // namespace diwan
