// Takes people's details out of text that is kept where it cannot be erased.
#pragma once

#include <QString>

namespace diwan {

/// The first line of the text, without e-mail addresses, phone and card numbers, or the passwords in addresses. An
/// outside service may quote those in its errors.
QString withoutPrivateText(const QString& text);

} // namespace diwan
