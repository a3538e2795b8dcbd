// The application object of a program that draws documents and opens no window. It needs no display.
#pragma once

#include <QCoreApplication>

#include <memory>

namespace diwan {

std::unique_ptr<QCoreApplication> makeWindowlessApplication(char* program);

} // namespace diwan
