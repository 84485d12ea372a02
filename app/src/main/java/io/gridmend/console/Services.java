package io.gridmend.console;

/** What the console needs from outside itself. Tests hand in their own. */
record Services(
        Planning planning,
        Background background,
        Settings settings,
        Samples samples,
        Dialogs dialogs,
        FilePicker files) {}
