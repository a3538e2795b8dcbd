#include "ui/widgets/path_picker.h"

#include <QFileDialog>

namespace diwan {

void pickPath(QWidget& parent, const PathQuestion& question, const std::function<void(const QString&)>& onPicked)
{
    auto* picker = new QFileDialog(&parent, question.title, question.start, question.nameFilter);
    picker->setAttribute(Qt::WA_DeleteOnClose);
    switch (question.kind) {
    case PathKind::ExistingFile:
        picker->setFileMode(QFileDialog::ExistingFile);
        break;
    case PathKind::NewFile:
        picker->setAcceptMode(QFileDialog::AcceptSave);
        picker->setDefaultSuffix(QFileInfo(question.start).suffix());
        break;
    case PathKind::Folder:
        picker->setFileMode(QFileDialog::Directory);
        picker->setOption(QFileDialog::ShowDirsOnly);
        break;
    }
    QObject::connect(picker, &QFileDialog::fileSelected, &parent, onPicked);
    picker->open();
}

} // namespace diwan
