// Who may do what. A book has one operator, who may do everything; any other name may do nothing. Thread-safe.
#pragma once

#include "services/storage/book.h"

namespace diwan {

enum class Permission { Read, Write };

class AccessControl {
public:
    static void addOperator(Transaction& tx, const QString& name);

    /// Blocks.
    explicit AccessControl(const Book& book);

    /// The name under which a call is made. An empty one means the book's operator.
    [[nodiscard]] QString resolve(const QString& name) const { return name.isEmpty() ? m_operator : name; }
    /// Throws a denial.
    void require(const QString& name, Permission permission) const;

private:
    QString m_operator;
};

} // namespace diwan
