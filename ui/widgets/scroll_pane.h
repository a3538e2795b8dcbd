// Lets content that may outgrow its place scroll up and down, with no frame or background of its own.
#pragma once

class QLayout;
class QWidget;

namespace diwan {

QWidget* makeScrollPane(QLayout* content);

} // namespace diwan
