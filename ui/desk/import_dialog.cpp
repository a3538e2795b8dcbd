#include "ui/desk/import_dialog.h"

#include "models/formats/formats.h"
#include "services/imports/import_service.h"
#include "ui/desk/column_picker.h"
#include "ui/desk/confirmation.h"
#include "ui/desk/desk_words.h"
#include "ui/desk/import_preview_panel.h"
#include "ui/desk/import_words.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/file_drop.h"

#include <QTabWidget>

namespace diwan {

namespace {

/// The field that answers each refusal. It stays hidden until the file raises its question.
const QMap<QString, QString>& answerFields()
{
    static const QMap<QString, QString> fields{{"ambiguous-date-order", "date-order"},
                                               {"swapped-dates", "date-order"},
                                               {"ambiguous-decimal-mark", "decimal-mark"},
                                               {"ambiguous-sheet", "sheet"},
                                               {"matches", "matches"}};
    return fields;
}

QStringList fieldsOfOneFile()
{
    return answerFields().values() << "encoding" << "skip-bad-rows";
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

ImportDialog::ImportDialog(const Desk& desk, ImportForm form, ConsolePage& page, const QString& file)
    : FormDialog("importDialog", form.title, tr("Import"), &page)
    , m_desk(desk)
    , m_form(std::move(form))
    , m_page(page)
    , m_views(makeTabs("importViews", tr("The file")))
    , m_preview(new ImportPreviewPanel(desk.caller, m_form.fields))
    , m_columns(new ColumnPicker(m_form.fields, [this] { changed(); }))
{
    setFieldsAcross(2);
    setMinimumWidth(32 * space::control);
    setIntroduction(m_form.introduction);
    addFile("file", tr("File"),
            tr("Tables and statements (*.csv *.tsv *.txt *.xlsx *.xml *.sta *.940 *.ofx *.qfx);;All files (*)"))
        ->setText(file);
    addChoice("currency", tr("Currency, if none is named"), DeskWords::allCurrencies(desk.currency()));
    if (m_form.addFields)
        m_form.addFields(*this);
    addQuestions();
    addViews();
    packFields();
    acceptDroppedFile(*this, [this](const QString& dropped) { setValue("file", dropped); });

    m_pause.setSingleShot(true);
    m_pause.setInterval(std::chrono::milliseconds(250));
    connect(&m_pause, &QTimer::timeout, this, &ImportDialog::check);
    onChanged([this] { changed(); });
    onSubmit([this] { start(); });
    readMappings();
}

void ImportDialog::addQuestions()
{
    const Choice unanswered{{}, tr("Choose…")};
    m_mappingChoice = addChoice("mapping", tr("Saved mapping"), {});
    addText("save-mapping", tr("Save mapping as"), tr("Optional: a name, for next month's file"));
    m_sheets = addChoice("sheet", tr("Sheet"), {});
    addChoice("date-order", tr("Order of dates"),
              {unanswered,
               {"dmy", tr("Day, month, year")},
               {"mdy", tr("Month, day, year")},
               {"ymd", tr("Year, month, day")}});
    addChoice("decimal-mark", tr("Decimal mark"),
              {unanswered, {".", tr("A point: 1,234.50")}, {",", tr("A comma: 1.234,50")}});
    addText("encoding", tr("Encoding"), tr("Such as windows-1256"));
    addChoice("matches", tr("Matching rows"),
              {unanswered,
               {codeOf(Matches::Skip), tr("The files overlap: skip them")},
               {codeOf(Matches::Import), tr("They are new: import them")}});
    addCheck("skip-bad-rows", tr("Leave out the bad rows"));
    addNewFile("rejects", tr("Save bad rows as"), tr("CSV files (*.csv)"))
        ->setPlaceholderText(tr("Optional: a file to mend"));
    for (const QString& field : fieldsOfOneFile() + QStringList{"rejects", "mapping", "save-mapping"})
        setFieldVisible(field, false);
}

void ImportDialog::addViews()
{
    m_views->addTab(m_preview, tr("Preview"));
    m_views->addTab(m_columns, tr("Columns"));
    m_forget = makeButton({"forgetMapping", tr("Forget this mapping"), Icon::None, [this] { forgetChosenMapping(); }},
                          ButtonKind::Quiet);
    auto* corner = new QWidget;
    corner->setLayout(makeRow(
        {m_forget, makeButton({"saveTemplate", tr("Save a template…"), Icon::Save, [this] { askForTemplate(); }},
                              ButtonKind::Quiet)}));
    m_views->setCornerWidget(corner);
    m_views->setFixedHeight(9 * space::control);
    addWidget(m_views);
}

void ImportDialog::readMappings()
{
    const auto offer = [this](const QList<SavedMapping>& all) {
        m_mappings = all;
        m_mappings.removeIf([this](const SavedMapping& each) { return each.type != m_form.type; });
        QList<Choice> choices{{{}, tr("None")}};
        for (const SavedMapping& saved : std::as_const(m_mappings))
            choices += Choice{saved.name, saved.name};
        offerChoices(m_mappingChoice, choices);
        setFieldVisible("mapping", !m_mappings.isEmpty());
        m_hasLookedForMapping = false;
        if (!m_mappings.isEmpty() || !m_mapping.isEmpty())
            changed();
    };
    m_desk.caller.call(this, m_desk.services.imports.mappings(), offer,
                       [this](const Error& error) { banner().showError(error); });
}

SavedMapping ImportDialog::chosenMapping() const
{
    const auto found = std::ranges::find(m_mappings, value("mapping"), &SavedMapping::name);
    return found == m_mappings.end() ? SavedMapping() : *found;
}

void ImportDialog::forgetChosenMapping()
{
    const QString name = value("mapping");
    confirm(
        m_desk, this,
        {"forgetMappingForm", tr("Forget the mapping"), tr("%1 will no longer be offered.").arg(name), tr("Forget")},
        [this, name] { return m_desk.services.imports.forget(m_form.type, name); }, [this] { readMappings(); });
}

void ImportDialog::askForTemplate()
{
    auto* form = new FormDialog("templateForm", tr("Save a template"), tr("Save"), this);
    form->setIntroduction(tr("It has the headers that this import reads. Put your own rows in place of its examples."));
    form->addNewFile("file", tr("File"), tr("Workbooks (*.xlsx);;CSV files (*.csv)"))
        ->setText(PdfSaving::inDocuments(codeOf(m_form.type) + "-template.xlsx"));
    form->onSubmit([this, form] {
        const QString file = form->value("file");
        form->send(m_desk.caller, m_desk.services.imports.saveTemplate(m_form.type, file), [this, file] {
            banner().showMessage(Tone::Success, tr("Saved as %1.").arg(file), PdfSaving::openAction(file));
            fitHeight();
        });
    });
    form->open();
}

ImportRequest ImportDialog::request() const
{
    // The book's own is no choice, unless it overrules a saved one.
    const QString currency = value("currency");
    const bool isChosen = currency != m_desk.currency().code() || !chosenMapping().reading.currency.isEmpty();
    return {.path = value("file"),
            .reading = {.mapping = m_columns->mapping(),
                        .currency = isChosen ? currency : QString(),
                        .dateOrder = value("date-order"),
                        .decimalMark = value("decimal-mark"),
                        .encoding = value("encoding"),
                        .sheet = value("sheet")},
            .matches = value("matches"),
            .rejectsPath = value("rejects"),
            .skipsBadRows = isChecked("skip-bad-rows"),
            .previewed = m_previewed,
            .mapping = value("mapping"),
            .saveMappingAs = value("save-mapping")};
}

void ImportDialog::changed()
{
    // An answer about one file says nothing about another.
    if (std::exchange(m_file, value("file")) != value("file")) {
        m_columns->forgetFile();
        m_hasLookedForMapping = false;
        for (const QString& field : fieldsOfOneFile()) {
            setValue(field, {});
            setFieldVisible(field, false);
        }
        setValue("mapping", {});
    }
    if (std::exchange(m_sheet, value("sheet")) != value("sheet"))
        m_columns->forgetFile();
    if (std::exchange(m_mapping, value("mapping")) != value("mapping")) {
        m_columns->forgetFile();
        const QString saved = chosenMapping().reading.currency.toUpper();
        setValue("currency", saved.isEmpty() ? m_desk.currency().code() : saved);
    }
    m_forget->setVisible(!m_mapping.isEmpty());
    setFieldVisible("rejects", isChecked("skip-bad-rows"));
    m_finding.drop();
    m_checking.drop();
    m_previewed.clear();
    allowSubmit(false);
    banner().hide();
    setSummary(m_file.isEmpty() ? QString() : tr("Checking the file…"));
    if (!m_file.isEmpty())
        return m_pause.start();
    m_pause.stop();
    m_preview->showMessage({Icon::Import, tr("Drop a file here, or browse for one"),
                            tr("Its rows are shown as they were read, before anything is imported.")});
}

void ImportDialog::check()
{
    // The columns come first, since they may bring up a saved mapping. The dry run meets any fault again, and tells of
    // it.
    m_desk.caller.latest(m_finding, this, m_desk.services.imports.findColumns(m_form.type, request(), m_form.fields),
                         std::bind_front(&ImportDialog::showColumns, this), [this](const Error&) { showColumns({}); });
}

void ImportDialog::showColumns(const FileColumns& found)
{
    const auto saved = std::ranges::find(m_mappings, found.headers, &SavedMapping::headers);
    if (!std::exchange(m_hasLookedForMapping, true) && m_mapping.isEmpty() && saved != m_mappings.end())
        return setValue("mapping", saved->name);
    m_columns->showColumns(found);
    QList<Choice> sheets{{{}, found.sheet.isEmpty() ? tr("Choose…") : tr("As found: %1").arg(found.sheet)}};
    for (const QString& sheet : found.sheets)
        sheets += Choice{sheet, sheet};
    if (m_sheet.isEmpty()) {
        offerChoices(m_sheets, sheets);
        setFieldVisible("sheet", found.sheets.size() > 1);
    }
    setFieldVisible("save-mapping", !found.headers.isEmpty());

    // The preview shows the bad rows, so the dry run must not stop at them.
    ImportRequest dryRun = request();
    dryRun.isDryRun = dryRun.skipsBadRows = true;
    dryRun.rejectsPath.clear();
    m_desk.caller.latest(m_checking, this, m_form.import(*this, dryRun),
                         std::bind_front(&ImportDialog::showPreview, this),
                         std::bind_front(&ImportDialog::showRefusal, this));
}

void ImportDialog::showPreview(const ImportReport& report)
{
    m_preview->showReport(report);
    const Action notes = ImportWords::showNotes(report.notes, m_desk.caller, this);
    if (report.rejected > 0)
        setFieldVisible("skip-bad-rows", true);
    if (report.rejected > 0 && !isChecked("skip-bad-rows")) {
        return setSummary(tr("Bad rows: %1 of %2. Mend them in the file, or choose above to leave them out.")
                              .arg(formatCount(report.rejected), formatCount(report.layout.rows)),
                          notes, Tone::Error);
    }
    const ImportStakes stakes = m_form.stakes && report.imported > 0 ? m_form.stakes(*this, report) : ImportStakes();
    const bool isPlain = stakes.warnings.isEmpty() && report.warnings.isEmpty();
    setSummary((QStringList{ImportWords::outcome(report)} + stakes.warnings).join(u'\n'), notes,
               isPlain ? Tone::Info : Tone::Warning);
    setSubmitText(stakes.button.isEmpty() ? tr("Import") : stakes.button);
    m_previewed = report.layout.fingerprint;
    allowSubmit(report.imported + report.rejected + report.statements > 0 || !value("save-mapping").isEmpty());
}

void ImportDialog::showRefusal(const Error& error)
{
    const bool isQuestion = answerFields().contains(error.code());
    if (isQuestion)
        setFieldVisible(answerFields()[error.code()], true);
    if (error.message().contains(u"--encoding"))
        setFieldVisible("encoding", true);
    if (error.code().endsWith(u"-column") && m_columns->isEnabled())
        m_views->setCurrentWidget(m_columns);
    m_preview->showMessage(
        {Icon::Info, isQuestion ? tr("The preview follows your answer") : tr("There is no preview")});
    const Error shown = ImportWords::forForm(error);
    const QList<RowNote> notes = ImportWords::notesOf(error);
    const bool hasMoreToShow = error.violations().size() > shown.violations().size();
    banner().showError(shown, hasMoreToShow ? ImportWords::showNotes(notes, m_desk.caller, this) : Action(),
                       isQuestion ? Tone::Warning : Tone::Error);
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
