// A form whose fields are known by name: the paths that a request's violations use. Make it with new, add the fields,
// and open() it: it deletes itself when it closes, and never runs an event loop of its own.
#pragma once

#include "models/validation/seen.h"
#include "models/validation/validator.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/caller.h"
#include "ui/widgets/choices.h"
#include "ui/widgets/path_picker.h"

#include <QCheckBox>
#include <QDate>
#include <QDialog>
#include <QLineEdit>

class QGridLayout;
class QScrollArea;

namespace diwan {

class FormDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(diwan::FormDialog)

public:
    FormDialog(const QString& name, const QString& title, const QString& submitText, QWidget* parent);

    void setIntroduction(const QString& text); ///< A sentence under the title.

    void setFieldsAcross(int count); ///< For a long form. Call it before adding a field.

    /// Each field's name is also its control's object name.
    QLineEdit* addText(const QString& name, const QString& label, const QString& placeholder = {});
    /// It takes a number as the locale writes it, in any digits. Its value() has a decimal point and no grouping.
    QLineEdit* addNumber(const QString& name, const QString& label, const QString& placeholder = {});
    QLineEdit* addAmount(const QString& name, const QString& label); ///< With an example as its placeholder.
    QLineEdit* addPassword(const QString& name, const QString& label);
    void addParagraph(const QString& name, const QString& label); ///< Text of several lines.
    /// It takes YYYY-MM-DD or the locale's order, in either calendar, and shows both. Its value() is the Gregorian day.
    QLineEdit* addDate(const QString& name, const QString& label, QDate date = {});
    QComboBox* addChoice(const QString& name, const QString& label, const QList<Choice>& choices);
    QCheckBox* addCheck(const QString& name, const QString& label);
    QLineEdit* addFile(const QString& name, const QString& label, const QString& nameFilter);
    QLineEdit* addNewFile(const QString& name, const QString& label, const QString& nameFilter);
    QLineEdit* addFolder(const QString& name, const QString& label);
    void addWidget(QWidget* widget); ///< Across the form, such as a preview.

    void setAside(QWidget* widget); ///< Beside the fields, at its own size.
    void setHint(const QString& name, const QString& hint); ///< Under the field, while it has no error.
    void setFieldVisible(const QString& name, bool visible);

    [[nodiscard]] bool hasField(const QString& name) const;
    /// Trimmed text, a choice's value, or "true" for a ticked box. A hidden field is empty.
    [[nodiscard]] QString value(const QString& name) const;
    [[nodiscard]] bool isChecked(const QString& name) const { return !value(name).isEmpty(); }
    [[nodiscard]] QString shownChoice(const QString& name) const;
    void setValue(const QString& name, const QString& value);

    /// Holds the fields to the constraints of the request that `request()` makes of them: marks those that are
    /// required, and checks each when the operator leaves it. Call it after adding them. It never stops a submit.
    template <typename MakeRequest>
    void checkAs(const MakeRequest& request, const std::function<QDate()>& today = [] { return QDate(); })
    {
        Validator ofBlank({today()});
        std::invoke_result_t<MakeRequest>().check(ofBlank);
        markRequired(ofBlank.missing());
        m_violations = [this, request, today] {
            Validator validator({today(), {}, m_calendar});
            request().check(validator);
            return validator.violations().list();
        };
    }

    /// For an edit, once its fields are filled: the record as it is stored. The service is then given seen(). If it
    /// refuses for a change made meanwhile, the form shows that, takes it up in any field that the operator has left
    /// alone, and can be sent again.
    void setSeen(const Seen& stored) { m_seen = stored; }
    [[nodiscard]] const Seen& seen() const { return m_seen; }

    /// Called as the form opens and after each edit: the place to hide fields and to call setSummary().
    void onChanged(std::function<void()> callback) { m_onChanged = std::move(callback); }
    void setSummary(const QString& whatWillHappen, const Action& action = {}, Tone tone = Tone::Info);
    void setSubmitText(const QString& text);
    void allowSubmit(bool isAllowed); ///< For a form that cannot yet say what would happen.

    /// Called with the form busy, which it stays until showError() or finish(). An Error that it throws is shown.
    void onSubmit(std::function<void()> callback) { m_onSubmit = std::move(callback); }

    /// For onSubmit(): runs the task, then shows its error, or closes the form and passes on its value.
    template <typename T>
    Call send(Caller& caller, Task<T> task, Caller::OnValue<T> onDone)
    {
        const auto onValue = [this, onDone = std::move(onDone)](auto... result) {
            finish();
            onDone(std::move(result)...);
        };
        return caller.call(this, std::move(task), onValue, [this](const Error& error) { showError(error); });
    }

    /// For long work that changes nothing until its end: Cancel then asks it to stop.
    void allowCancelling(const Call& call);

    /// Each violation goes beside its field, and whatever has no field in view goes to the banner. A request that now
    /// waits for approval closes the form instead, and is told of behind it.
    void showError(const Error& error);
    void finish();

    [[nodiscard]] bool isBusy() const { return m_isBusy; }
    [[nodiscard]] QString errorOf(const QString& name) const;
    [[nodiscard]] Banner& banner() const { return *m_banner; }
    [[nodiscard]] Banner* bannerBehind() const; ///< Of the page or sheet that it is on, if any.

    void done(int result) override; ///< The form stays open while it is busy.
    void setVisible(bool visible) override;

protected:
    /// From now on a hidden field leaves no hole among those across. Call it after adding them, and any widget.
    void packFields();
    void fitHeight();
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    enum class Visit { Untouched, Editing, Left };

    struct Field {
        QString name;
        Label* label;
        QWidget* control;
        QWidget* cell; ///< The control and its note.
        Label* note;
        QString hint;
        QString error;
        bool isErrorFromService = false; ///< One that the constraints cannot see, so only an edit clears it.
        Visit visit = Visit::Untouched;
        bool isDate = false;
        bool isNumber = false;
    };

    void addField(const QString& name, const QString& label, QWidget* control, QWidget* beside = nullptr);
    [[nodiscard]] qsizetype indexOf(const QString& name) const;
    [[nodiscard]] std::optional<QDate> dayIn(const QString& text) const;
    static bool isHiddenField(const Field& field);
    static void showNote(const Field& field);
    void markRequired(const QStringList& names);
    QString noteChange(const Field& field, const QString& stored, bool isTakenUp);
    void recheck(bool mayAddErrors);
    void edited(const QString& name);
    QLineEdit* addPath(const QString& name, const QString& label, PathKind kind, const QString& nameFilter);
    void submit();
    void setBusy(bool busy);
    void setHeightOnScreen(int wanted);

    QString m_submitText;
    HijriCalendar m_calendar;
    QList<Field> m_fields;
    Seen m_seen;
    std::function<void()> m_onChanged;
    std::function<void()> m_onSubmit;
    std::function<QList<Violation>()> m_violations = [] { return QList<Violation>(); };
    int m_fieldsAcross = 1;
    Call m_cancellable;
    bool m_isBusy = false;
    bool m_allowsSubmit = true;
    bool m_packsFields = false;

    Label* m_introduction = new Label({}, TextRole::Muted);
    Banner* m_banner = new Banner;
    QHBoxLayout* m_middle = makeRow({}, space::large);
    QWidget* m_aside = nullptr;
    QScrollArea* m_scroll;
    QGridLayout* m_grid;
    Banner* m_summary = new Banner;
    QPushButton* m_cancel;
    QPushButton* m_submit;
};

} // namespace diwan
