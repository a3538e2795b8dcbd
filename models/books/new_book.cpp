#include "models/books/new_book.h"

#include "models/books/roles.h"
#include "models/validation/rules.h"
#include "models/validation/validator.h"

namespace diwan {

Checked<NewBook::Valid> NewBook::check(Validator& validator) const
{
    const auto institution = validator.required("name", name, rule::label);
    const auto unit = validator.required("currency", currency, rule::currency);
    const auto firstOperator = validator.optional("operator", operatorName, Constraint(parseOperatorName), "admin");
    return combineInto<Valid>(institution, unit, firstOperator);
}

} // namespace diwan
