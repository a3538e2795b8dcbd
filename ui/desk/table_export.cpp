#include "ui/desk/table_export.h"

#include "models/calendar/dates.h"
#include "models/formats/formats.h"
#include "models/formats/typed_text.h"
#include "services/exports/page_walk.h"
#include "services/exports/table_export_service.h"
#include "services/runtime/signal.h"
#include "ui/desk/pdf_saving.h"
#include "ui/widgets/form_dialog.h"

#include <QRegularExpression>
#include <QTableView>

namespace diwan {

namespace {

/// Has the window's thread do the work. It ends as cancelled if the table is gone by then.
template <typename T>
Task<T> onWindow(Caller::Post post, std::function<T()> work)
{
    struct Errand {
        Signal ended;
        std::optional<T> result;
        std::exception_ptr error = std::make_exception_ptr(Cancelled());
    };
    const auto errand = std::make_shared<Errand>();
    const auto raise = [errand](void*) { errand->ended.raise(); };
    post([errand, work = std::move(work), whenDropped = std::shared_ptr<void>(nullptr, raise)] {
        try {
            errand->result.emplace(work());
        } catch (...) {
            errand->error = std::current_exception();
        }
    });
    co_await errand->ended.waitToTheEnd();
    if (!errand->result)
        std::rethrow_exception(errand->error);
    co_return *std::move(errand->result);
}

/// Arabic sentences have invisible marks of direction, which would spoil a search or a lookup in a spreadsheet.
QString withoutDirectionMarks(QString text)
{
    return text.removeIf(
        [](QChar sign) { return sign == u'\u200e' || sign == u'\u200f' || (sign >= u'\u2066' && sign <= u'\u2069'); });
}

/// Turns what a table shows back into numbers and dates, by the kind of each column. All else stays text.
class ShownRows {
public:
    ShownRows(QList<ColumnHeading> columns, const QList<QStringList>& firstRows)
        : m_columns(std::move(columns))
        , m_hasCurrency(m_columns.size())
    {
        for (const QStringList& row : firstRows) {
            for (qsizetype column = 0; column < row.size(); ++column)
                m_hasCurrency[column] |= m_columns[column].kind == CellKind::Amount && endsInCurrency(row[column]);
        }
    }

    [[nodiscard]] QList<TableHeading> headings() const
    {
        QList<TableHeading> all;
        for (qsizetype index = 0; const ColumnHeading& column : m_columns) {
            all += TableHeading{column.title, column.width == ColumnWidth::Stretch ? 36 : 16};
            if (m_hasCurrency[index++]) {
                const bool isOnlyOne = m_hasCurrency.count(true) == 1;
                all += TableHeading{
                    isOnlyOne ? TableExport::tr("Currency") : TableExport::tr("%1, currency").arg(column.title), 10};
            }
        }
        for (TableHeading& heading : all)
            heading.title = withoutDirectionMarks(heading.title);
        return all;
    }

    [[nodiscard]] TableRow typed(const QStringList& shown) const
    {
        TableRow row;
        for (qsizetype column = 0; column < shown.size(); ++column) {
            const QString& text = shown[column];
            const bool isSplit = m_hasCurrency[column] && endsInCurrency(text);
            row.push_back(typed(isSplit ? text.chopped(4) : text, m_columns[column].kind));
            if (m_hasCurrency[column])
                row.emplace_back(isSplit ? text.right(3) : QString());
        }
        return row;
    }

private:
    static bool endsInCurrency(const QString& text)
    {
        return text.size() > 4 && text.count(u' ') == 1 && text[text.size() - 4] == u' '
               && Currency::find(text.right(3));
    }

    static TableCell typed(const QString& text, CellKind kind)
    {
        if (kind == CellKind::Amount && !text.isEmpty()) {
            if (const auto number = Violations().read({}, plainNumber(text), FixedNumber::parse))
                return *number;
        } else if (kind == CellKind::Date) {
            if (const QDate date = QDate::fromString(plainDate(text), Qt::ISODate); date.isValid())
                return date;
        }
        return text;
    }

    QList<ColumnHeading> m_columns;
    QList<bool> m_hasCurrency;
};

/// A table's functions may read the page that it is on, so they run on the window's thread, a slice at a time.
Task<> writeShownRows(Caller::Post post, PagedModel::Source source, PageRequest order, QString title, TableFile* file,
                      JobBoard::Job* progress)
{
    using AnyPage = Page<std::any>;
    constexpr qsizetype rowsInSlice = 500;
    std::optional<ShownRows> shown;
    for (PageWalk walk(order); !walk.isDone();) {
        const PageRequest request = walk.request();
        Task<AnyPage> loading = co_await onWindow<Task<AnyPage>>(post, [&] {
            return source.loadNow ? taskOf([rows = source.loadNow(request)] { return rows; }) : source.load(request);
        });
        const AnyPage page = co_await loading;
        const auto keyAt = [&](qsizetype row) {
            return source.key ? source.key(page.rows[row]) : QString::number(request.offset + row);
        };
        auto [next, end] = co_await onWindow<std::pair<qsizetype, qsizetype>>(
            post, [&] { return walk.take(page.rows.size(), keyAt); });
        if (!shown)
            progress->beginStage(TableExport::tr("Reading the rows"), page.total);
        while (next < end || !shown) {
            CallContext::current().throwIfStopRequested();
            const QList<QStringList> texts = co_await onWindow<QList<QStringList>>(post, [&] {
                QList<QStringList> rows;
                for (; next < end && rows.size() < rowsInSlice; ++next) {
                    QStringList& cells = rows.emplace_back();
                    for (int column = 0; column < source.columns.size(); ++column)
                        cells += withoutDirectionMarks(source.cell(page.rows[next], column).text);
                }
                return rows;
            });
            if (!shown)
                file->begin(title, shown.emplace(source.columns, texts).headings());
            for (const QStringList& cells : texts)
                file->add(shown->typed(cells));
            progress->advance(texts.size());
        }
    }
}

} // namespace

void TableExport::ask(const Desk& desk, TablePanel& table)
{
    static const QRegularExpression between(R"([^\pL\pM\pN]+)");
    const QString title = withoutDirectionMarks(table.view().accessibleName());
    auto* form = new FormDialog("tableExportForm", tr("Export: %1").arg(title), tr("Export"), &table);
    form->setIntroduction(tr("All of the rows, as they are filtered now: %1.").arg(formatCount(table.total())));
    form->addNewFile("file", tr("File"), tr("Workbooks (*.xlsx);;CSV files (*.csv)"))
        ->setText(
            PdfSaving::inDocuments(title.toLower().replace(between, "-") + u'-' + isoText(desk.today()) + ".xlsx"));
    form->setHint("file", tr("End its name in .xlsx for a workbook, or in .csv"));
    form->onSubmit([form, &desk, &table, title] {
        const QString file = form->value("file");
        const auto fill = std::bind_front(writeShownRows, desk.caller.postTo(&table), table.model().source(),
                                          table.model().order(), title);
        const auto onSaved = [banner = form->bannerBehind(), file](qint64 rows) {
            if (banner)
                banner->showMessage(Tone::Success, tr("Saved as %1. Rows: %2.").arg(file, formatCount(rows)),
                                    PdfSaving::openAction(file));
        };
        form->allowCancelling(form->send(
            desk.caller,
            table.save ? table.save(file) : desk.services.tableExports.save(table.objectName(), file, fill), onSaved));
    });
    form->open();
}

} // namespace diwan
