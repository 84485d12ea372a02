package io.gridmend.console;

import io.gridmend.network.Element;
import io.gridmend.planning.Planner;
import io.gridmend.study.Scenario;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** A console with no window, whose background work waits until the test lets it run. */
final class Desk {
    final Deque<Runnable> work = new ArrayDeque<>();
    final ScriptedUser user = new ScriptedUser();
    final ConsoleViewModel console;
    Planning planning = Planner::plan;

    /** Settings go into the folder, and its sub-folder "samples" stands for the shipped one. */
    Desk(Path folder, Path caseFile) {
        console = new ConsoleViewModel(
                OpenedCase.read(caseFile, Optional.empty()),
                new Services(
                        (event, options, listener) -> planning.plan(event, options, listener),
                        new Background(work::add, Runnable::run),
                        new Settings(folder.resolve("console.properties")),
                        new Samples(folder.resolve("samples")),
                        user,
                        user));
        console.solving().solveIfAutomatic();
    }

    Desk(Path folder) {
        this(folder, Cases.town(folder));
    }

    void finishWork() {
        while (!work.isEmpty()) {
            work.remove().run();
        }
    }

    Element element(String id) {
        return console.document().event().network().equipment(id).orElseThrow();
    }

    void click(String id) {
        console.click(Optional.of(element(id)), false);
    }

    void choose(String scenarioId) {
        console.chooseScenario(console.document().event().source().scenario(scenarioId));
    }

    Scenario scenario() {
        return console.document().event().scenario();
    }

    SolveState state() {
        return console.solving().state();
    }

    Answer answer() {
        return state().current().orElseThrow();
    }
}
