// A search box that waits for a pause in the typing. Enter searches at once, Escape clears, and Ctrl+F comes here.
#pragma once

#include <QLineEdit>
#include <QTimer>

#include <functional>

namespace diwan {

class SearchField final : public QLineEdit {
public:
    /// `onSearch` is given the trimmed text, each time that it differs from the last.
    SearchField(const QString& name, const QString& placeholder, std::function<void(const QString&)> onSearch,
                QWidget* parent = nullptr);

    void search(const QString& text); ///< As if it had been typed, and Enter pressed.
    [[nodiscard]] const QString& query() const { return m_query; } ///< What was last searched for.
    [[nodiscard]] QSize sizeHint() const override;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void searchNow();

    std::function<void(const QString&)> m_onSearch;
    QString m_query;
    QTimer m_pause;
};

} // namespace diwan
