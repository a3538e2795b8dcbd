#include "services/monitoring/dumps/stack_text.h"

#include <algorithm>
#include <array>

namespace diwan {

namespace {

bool isOwnFrame(const StackFrame& frame)
{
    if (frame.file.isEmpty())
        return frame.function.startsWith(u"diwan::") || frame.function == u"main";
    return std::ranges::any_of(std::array{u"services/", u"ui/", u"app/", u"models/", u"tests/"},
                               [&frame](QStringView folder) { return frame.file.startsWith(folder); });
}

QString frameText(const StackFrame& frame)
{
    const QString place = frame.file.isEmpty() || frame.line == 0
                              ? QString("%1+0x%2").arg(frame.module, QString::number(frame.offset, 16))
                              : QString("%1:%2").arg(frame.file, QString::number(frame.line));
    return QString("%1 (%2)").arg(frame.function.isEmpty() ? QString("??") : frame.function, place);
}

bool isSameLine(const StackFrame& one, const StackFrame& other)
{
    return one.function == other.function && one.module == other.module && one.file == other.file
           && one.line == other.line && (one.line > 0 || one.offset == other.offset);
}

} // namespace

QString stackText(const QList<StackFrame>& stack, LibraryCalls libraryCalls)
{
    QString text;
    for (auto frame = stack.begin(); frame != stack.end();) {
        const auto ownFrame = std::find_if(frame, stack.end(), isOwnFrame);
        if (libraryCalls == LibraryCalls::Folded && ownFrame - frame > 1) {
            const auto named = std::find_if(std::reverse_iterator(ownFrame), std::reverse_iterator(frame + 1),
                                            [](const StackFrame& each) { return !each.function.isEmpty(); });
            text += QString("    … %1 library calls (%2)\n")
                        .arg(QString::number(ownFrame - frame),
                             named->function.isEmpty() ? named->module : named->function);
            frame = ownFrame;
            continue;
        }
        const auto next =
            std::find_if(frame, stack.end(), [frame](const StackFrame& each) { return !isSameLine(each, *frame); });
        text += "    at " + frameText(*frame);
        text += next - frame > 1 ? QString(", %1 times\n").arg(next - frame) : QString("\n");
        frame = next;
    }
    return text;
}

bool isSameStack(const QList<StackFrame>& one, const QList<StackFrame>& other)
{
    return std::ranges::equal(one, other, isSameLine);
}

} // namespace diwan
