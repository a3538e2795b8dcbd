<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en" sourcelanguage="en">
<context>
    <name>Text</name>
    <message numerus="yes">
        <source>%1 has only %n decimals.</source>
        <translation>
            <numerusform>%1 has only %n decimal.</numerusform>
            <numerusform>%1 has only %n decimals.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This can be at most %n characters long.</source>
        <translation>
            <numerusform>This can be at most %n character long.</numerusform>
            <numerusform>This can be at most %n characters long.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>This can have at most %n decimals.</source>
        <translation>
            <numerusform>This can have at most %n decimal.</numerusform>
            <numerusform>This can have at most %n decimals.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 (of %Ln ways)</source>
        <translation>
            <numerusform>%1 (of %Ln way)</numerusform>
            <numerusform>%1 (of %Ln ways)</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln days apart</source>
        <translation>
            <numerusform>a day apart</numerusform>
            <numerusform>%Ln days apart</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The books check, and agree with the gateway on all %Ln card payments.</source>
        <translation>
            <numerusform>The books check, and agree with the gateway on %Ln card payment.</numerusform>
            <numerusform>The books check, and agree with the gateway on all %Ln card payments.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln more titles and totals were left out.</source>
        <translation>
            <numerusform>%Ln more title or total was left out.</numerusform>
            <numerusform>%Ln more titles and totals were left out.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln tasks are in line.</source>
        <translation>
            <numerusform>%Ln task is in line.</numerusform>
            <numerusform>%Ln tasks are in line.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln calls are waiting for “%1”.</source>
        <translation>
            <numerusform>%Ln call is waiting for “%1”.</numerusform>
            <numerusform>%Ln calls are waiting for “%1”.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln card payments are waiting; none is lost.</source>
        <translation>
            <numerusform>%Ln card payment is waiting; it is not lost.</numerusform>
            <numerusform>%Ln card payments are waiting; none is lost.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln messages have not left; all are kept, and no money is affected.</source>
        <translation>
            <numerusform>%Ln message has not left; it is kept, and no money is affected.</numerusform>
            <numerusform>%Ln messages have not left; all are kept, and no money is affected.</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%Ln days</source>
        <translation>
            <numerusform>%Ln day</numerusform>
            <numerusform>%Ln days</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Signed checkpoints cover the entries up to %1, and not yet the %Ln after that.</source>
        <translation>
            <numerusform>Signed checkpoints cover the entries up to %1, and not yet the one after that.</numerusform>
            <numerusform>Signed checkpoints cover the entries up to %1, and not yet the %Ln after that.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::AlertsPanel</name>
    <message numerus="yes">
        <source>%Ln alerts are active</source>
        <translation>
            <numerusform>%Ln alert is active</numerusform>
            <numerusform>%Ln alerts are active</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::DeskWords</name>
    <message numerus="yes">
        <source>%Ln gifts</source>
        <translation>
            <numerusform>%Ln gift</numerusform>
            <numerusform>%Ln gifts</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%1 · +%n currencies</source>
        <translation>
            <numerusform>%1 · +%n currency</numerusform>
            <numerusform>%1 · +%n currencies</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::EventWords</name>
    <message numerus="yes">
        <source>%Ln days late</source>
        <translation>
            <numerusform>%Ln day late</numerusform>
            <numerusform>%Ln days late</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::GiftImport</name>
    <message numerus="yes">
        <source>Charge %Ln cards</source>
        <translation>
            <numerusform>Charge %Ln card</numerusform>
            <numerusform>Charge %Ln cards</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::ImportWords</name>
    <message numerus="yes">
        <source>%Ln rows</source>
        <translation>
            <numerusform>%Ln row</numerusform>
            <numerusform>%Ln rows</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::OverviewPage</name>
    <message numerus="yes">
        <source>%Ln contracts</source>
        <translation>
            <numerusform>%Ln contract</numerusform>
            <numerusform>%Ln contracts</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::PriceForms</name>
    <message numerus="yes">
        <source>%Ln days old</source>
        <translation>
            <numerusform>%Ln day old</numerusform>
            <numerusform>%Ln days old</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::ProcessCard</name>
    <message numerus="yes">
        <source>%Ln threads</source>
        <translation>
            <numerusform>%Ln thread</numerusform>
            <numerusform>%Ln threads</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::ResumeOffer</name>
    <message numerus="yes">
        <source>%Ln jobs were interrupted. Nothing is lost, and each can go on from where it was.</source>
        <translation>
            <numerusform>%Ln job was interrupted. Nothing is lost, and it can go on from where it was.</numerusform>
            <numerusform>%Ln jobs were interrupted. Nothing is lost, and each can go on from where it was.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::SettingsPage</name>
    <message numerus="yes">
        <source>%Ln changes not applied</source>
        <translation>
            <numerusform>%Ln change not applied</numerusform>
            <numerusform>%Ln changes not applied</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>The %Ln changes are in force.</source>
        <translation>
            <numerusform>The change is in force.</numerusform>
            <numerusform>The %Ln changes are in force.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::StepsView</name>
    <message numerus="yes">
        <source>%Ln more steps</source>
        <translation>
            <numerusform>%Ln more step</numerusform>
            <numerusform>%Ln more steps</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>diwan::TimelinePanel</name>
    <message numerus="yes">
        <source>%Ln threads are held, longest by %1</source>
        <translation>
            <numerusform>%Ln thread is held, by %1</numerusform>
            <numerusform>%Ln threads are held, longest by %1</numerusform>
        </translation>
    </message>
</context>
</TS>
