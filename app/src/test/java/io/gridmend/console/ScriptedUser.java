package io.gridmend.console;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers the console's questions as a test has told it to, and notes what it was asked and told. */
final class ScriptedUser implements Dialogs, FilePicker {
    final List<String> errors = new ArrayList<>();
    final List<Path> suggestions = new CopyOnWriteArrayList<>();
    int timesAskedAboutUnsaved;
    Unsaved aboutUnsaved = Unsaved.CANCEL;
    volatile Optional<Path> file = Optional.empty();

    @Override
    public Unsaved askAboutUnsaved(String caseName) {
        timesAskedAboutUnsaved++;
        return aboutUnsaved;
    }

    @Override
    public Optional<ScenarioName> askScenarioName(ScenarioName suggestion, Set<String> takenIds) {
        return Optional.of(suggestion);
    }

    @Override
    public void showError(String title, String reason) {
        errors.add(title + "\n" + reason);
    }

    @Override
    public Optional<Path> caseToOpen(Path near) {
        return file;
    }

    @Override
    public Optional<Path> fileToWrite(String title, Path suggestion) {
        suggestions.add(suggestion);
        return file;
    }

    @Override
    public Optional<Path> folder(String title, Path near) {
        return file;
    }
}
