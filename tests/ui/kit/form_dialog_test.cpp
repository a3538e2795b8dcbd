#include "ui/widgets/form_dialog.h"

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
    Caller caller{runtime};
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

} // namespace

} // namespace diwan
