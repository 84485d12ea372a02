package io.gridmend.console;

import java.util.Optional;
import java.util.Set;

/** The questions that the console asks. Each waits for its answer. */
interface Dialogs {
    /** What to do with unsaved work. */
    enum Unsaved {
        SAVE,
        DISCARD,
        CANCEL
    }

    record ScenarioName(String id, String name) {}

    Unsaved askAboutUnsaved(String caseName);

    /** Asks what to call the event; an ID that is taken replaces that scenario. */
    Optional<ScenarioName> askScenarioName(ScenarioName suggestion, Set<String> takenIds);

    void showError(String title, String reason);
}
