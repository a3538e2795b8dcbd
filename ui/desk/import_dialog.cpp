#include "ui/desk/import_dialog.h"

#include "models/formats/formats.h"
#include "services/imports/column_service.h"
#include "ui/desk/column_picker.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_words.h"

namespace diwan {

namespace {

/// The field that answers each refusal. It stays hidden until the file raises its question.
const QMap<QString, QString>& answerFields()
{
    static const QMap<QString, QString> fields{{"ambiguous-date-order", "date-order"},
                                               {"ambiguous-decimal-mark", "decimal-mark"},
                                               {"matches", "matches"},
                                               {"bad-rows", "skip-bad-rows"}};
    return fields;
}

/// The operator may be on another page by now. The reminder goes once it has been looked at.
void remindOfImport(const Desk& desk, const QString& text, const std::function<void()>& show)
{
    desk.reminders.lastImport = {text, [&desk, show] {
                                     desk.reminders.lastImport = {};
                                     show();
                                 }};
}

} // namespace

ImportDialog::ImportDialog(const Desk& desk, ImportForm form, ConsolePage& page)
    : FormDialog("importDialog", form.title, tr("Import"), &page)
    , m_desk(desk)
    , m_form(std::move(form))
    , m_page(page)
    , m_columns(new ColumnPicker(m_form.fields, [this] { changed(); }))
{
    setMinimumWidth(25 * space::control);
    setIntroduction(m_form.introduction);
    addFile("file", tr("File"), tr("CSV files (*.csv *.tsv *.txt);;All files (*)"));
    addChoice("currency", tr("Currency, if a row has none"), DeskWords::allCurrencies(desk.currency()));
    if (m_form.addFields)
        m_form.addFields(*this);
    addQuestions();
    addWidget(m_columns);

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(250));
    connect(&m_pause, &QTimer::timeout, this, &ImportDialog::check);
    onChanged([this] { changed(); });
    onSubmit([this] { start(); });
}

void ImportDialog::addQuestions()
{
    const Choice unanswered{{}, tr("Choose…")};
    addChoice("date-order", tr("Order of dates"),
              {unanswered,
               {"dmy", tr("Day, month, year")},
               {"mdy", tr("Month, day, year")},
               {"ymd", tr("Year, month, day")}});
    addChoice("decimal-mark", tr("Decimal mark"),
              {unanswered, {".", tr("A point: 1,234.50")}, {",", tr("A comma: 1.234,50")}});
    addText("encoding", tr("Encoding"), tr("Such as windows-1256"));
    addChoice("matches", tr("Matching gifts"),
              {unanswered,
               {codeOf(Matches::Skip), tr("The files overlap: skip them")},
               {codeOf(Matches::Import), tr("They are new gifts: import them")}});
    addCheck("skip-bad-rows", tr("Leave out the bad rows"));
    addNewFile("rejects", tr("Save bad rows as"), tr("CSV files (*.csv)"))
        ->setPlaceholderText(tr("Optional: a file to mend and import"));
    for (const QString& field : answerFields().values() + QStringList{"encoding", "rejects"})
        setFieldVisible(field, false);
}

ImportRequest ImportDialog::request() const
{
    const QString currency = value("currency");
    return {.path = value("file"),
            .reading = {.mapping = m_columns->mapping(),
                        .currency = currency == m_desk.currency().code() ? QString() : currency,
                        .dateOrder = value("date-order"),
                        .decimalMark = value("decimal-mark"),
                        .encoding = value("encoding")},
            .matches = value("matches"),
            .rejectsPath = value("rejects"),
            .skipsBadRows = isChecked("skip-bad-rows"),
            .previewed = m_previewed};
}

void ImportDialog::changed()
{
    // An answer about one file says nothing about another.
    if (std::exchange(m_file, value("file")) != value("file")) {
        m_columns->forgetFile();
        for (const QString& field : answerFields().values() + QStringList{"encoding"}) {
            setValue(field, {});
            setFieldVisible(field, false);
        }
    }
    setFieldVisible("rejects", isChecked("skip-bad-rows"));
    m_finding.drop();
    m_checking.drop();
    m_previewed.clear();
    allowSubmit(false);
    banner().hide();
    setSummary(m_file.isEmpty() ? QString() : tr("Checking the file…"));
    if (m_file.isEmpty())
        m_pause.stop();
    else
        m_pause.start();
}

void ImportDialog::check()
{
    ImportRequest dryRun = request();
    dryRun.isDryRun = true;
    dryRun.rejectsPath.clear();
    const auto showColumns = [this](const FileColumns& found) {
        m_columns->showColumns(found);
        fitHeight();
    };
    // The check meets the same fault, and tells of it.
    m_desk.caller.latest(m_finding, this, m_desk.services.columns.find(dryRun, m_form.fields), showColumns,
                         [](const Error&) {});
    m_desk.caller.latest(m_checking, this, m_form.import(*this, dryRun),
                         std::bind_front(&ImportDialog::showPreview, this),
                         std::bind_front(&ImportDialog::showRefusal, this));
}

void ImportDialog::showPreview(const ImportReport& report)
{
    const ImportStakes stakes = m_form.stakes && report.imported > 0 ? m_form.stakes(*this, report) : ImportStakes();
    const bool isPlain = stakes.warnings.isEmpty() && report.warnings.isEmpty();
    setSummary((QStringList{ImportWords::outcome(report)} + stakes.warnings).join(u'\n'),
               ImportWords::showNotes(report.notes, m_desk.caller, this), isPlain ? Tone::Info : Tone::Warning);
    setSubmitText(stakes.button.isEmpty() ? tr("Import") : stakes.button);
    m_previewed = report.layout.fingerprint;
    allowSubmit(report.imported > 0 || report.rejected > 0);
}

void ImportDialog::showRefusal(const Error& error)
{
    if (answerFields().contains(error.code()))
        setFieldVisible(answerFields()[error.code()], true);
    if (error.message().contains(u"--encoding"))
        setFieldVisible("encoding", true);
    const Error shown = ImportWords::forForm(error);
    const bool hasMoreToShow = !shown.violations().isEmpty() && error.violations().size() > shown.violations().size();
    banner().showError(shown, hasMoreToShow ? ImportWords::showNotes(ImportWords::notesOf(error), m_desk.caller, this)
                                            : Action());
    setSummary({});
}

void ImportDialog::start()
{
    // The dialog is gone by the time that these run.
    const auto showResult = [page = &m_page, &desk = m_desk](const ImportReport& report) {
        const qint64 leftOut = report.rejected + report.pending;
        const Action notes = ImportWords::showNotes(report.notes, desk.caller, page);
        page->banner().showMessage(leftOut > 0 ? Tone::Warning : Tone::Success, ImportWords::outcome(report), notes);
        page->markStale();
        if (leftOut > 0)
            remindOfImport(desk, tr("Rows that an import did not take: %1").arg(formatCount(leftOut)), notes.run);
    };
    const auto showFault = [page = &m_page, &desk = m_desk](const Error& error) {
        page->banner().showError(error);
        remindOfImport(desk, tr("An import did not finish"), [page, &desk, error] {
            desk.go(page->objectName(), {});
            page->banner().showError(error);
        });
    };
    m_desk.caller.call(&m_page, m_form.import(*this, request()), showResult, showFault);
    m_page.banner().showMessage(Tone::Info, tr("Importing. Its progress is at the foot of the window."));
    finish();
}

} // namespace diwan
