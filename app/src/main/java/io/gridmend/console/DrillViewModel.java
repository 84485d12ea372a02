package io.gridmend.console;

import io.gridmend.briefing.Briefing;
import io.gridmend.console.reading.Situation;
import io.gridmend.network.Line;
import io.gridmend.planning.SolveListener;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Event;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The Drill tab's state: a drill, the solver's plan for it, and either a demonstration or a trainee's attempt. */
final class DrillViewModel {
    /** What the tab does with a drill. */
    enum Mode {
        DEMONSTRATE,
        PRACTISE
    }

    private final Services services;
    private final IntegerProperty changes = new SimpleIntegerProperty();
    private final ObjectProperty<Mode> mode = new SimpleObjectProperty<>(Mode.DEMONSTRATE);
    private Drill drill;
    private Practice practice;
    private Optional<Answer> solver = Optional.empty();
    private List<Demonstration.Scene> scenes = List.of();
    private int scene;
    private Optional<Score> score = Optional.empty();
    private Optional<Situation> dispatched = Optional.empty();
    private String trouble = "";
    private AtomicBoolean solvingStopped = new AtomicBoolean();
    private Optional<AtomicBoolean> scoring = Optional.empty();

    DrillViewModel(Drill first, Services services) {
        this.services = services;
        drill = first;
        practice = Practice.begin(first.event());
        mode.addListener((property, before, now) -> changed());
        choose(first);
    }

    /** Counts up whenever anything here changes. */
    ObservableValue<Number> changes() {
        return changes;
    }

    ObjectProperty<Mode> mode() {
        return mode;
    }

    Drill drill() {
        return drill;
    }

    Practice practice() {
        return practice;
    }

    Optional<Score> score() {
        return score;
    }

    /** Whether the solver's plan is there to show, hint from and score against. */
    boolean isReady() {
        return solver.isPresent();
    }

    boolean isScoring() {
        return scoring.isPresent();
    }

    /** Why the solver's plan or the trainee's dispatch could not be had; empty if nothing is wrong. */
    String trouble() {
        return trouble;
    }

    Optional<Demonstration.Scene> scene() {
        return scenes.isEmpty() ? Optional.empty() : Optional.of(scenes.get(scene));
    }

    boolean canMove(int by) {
        return scene + by >= 0 && scene + by < scenes.size();
    }

    Situation situation() {
        if (mode.get() == Mode.PRACTISE) {
            return dispatched.orElseGet(
                    () -> Situation.switching(drill.event(), practice.state(), practice.lastMoved()));
        }
        return scene().map(Demonstration.Scene::situation).orElseGet(() -> Situation.unplanned(drill.event()));
    }

    void choose(Drill chosen) {
        close();
        drill = chosen;
        solver = Optional.empty();
        scenes = List.of();
        scene = 0;
        trouble = "";
        restart();
        solvingStopped = solve(
                chosen.event(),
                answer -> {
                    solver = Optional.of(answer);
                    scenes = Demonstration.of(answer);
                },
                "This event can't be drilled. ");
    }

    void move(int by) {
        scene = Math.max(0, Math.min(scenes.size() - 1, scene + by));
        changed();
    }

    /** Goes to the demonstration's scene for a step of the plan. */
    void showStep(int step) {
        IntStream.range(0, scenes.size())
                .filter(i -> scenes.get(i).brief() && scenes.get(i).step() == step)
                .findFirst()
                .ifPresent(i -> move(i - scene));
    }

    void toggle(Line line) {
        practise(practice.toggle(line));
    }

    void undo() {
        practise(practice.undo());
    }

    void hint() {
        solver.ifPresent(answer -> practise(practice.hint(answer)));
    }

    void restart() {
        practise(Practice.begin(drill.event()));
    }

    void askForScore() {
        solver.ifPresent(best -> {
            practise(practice);
            int moves = practice.moves();
            scoring = Optional.of(solve(
                    practice.asEvent(),
                    own -> {
                        score = Optional.of(Score.of(own, moves, best));
                        dispatched = Optional.of(Situation.planned(drill.event(), own.event(), own.solution()));
                    },
                    "Your topology can't be dispatched. "));
            changed();
        });
    }

    void close() {
        solvingStopped.set(true);
        scoring.ifPresent(stopped -> stopped.set(true));
    }

    /** A score never outlives the switch positions that earned it. */
    private void practise(Practice next) {
        scoring.ifPresent(stopped -> stopped.set(true));
        scoring = Optional.empty();
        score = Optional.empty();
        dispatched = Optional.empty();
        trouble = isReady() ? "" : trouble;
        practice = next;
        changed();
    }

    private AtomicBoolean solve(Event event, Consumer<Answer> found, String failing) {
        AtomicBoolean stopped = new AtomicBoolean();
        SolveOptions options = services.settings().options().get();
        Consumer<Runnable> conclude = result -> {
            if (!stopped.get()) {
                scoring = Optional.empty();
                result.run();
                changed();
            }
        };
        services.background()
                .run(
                        () -> Briefing.of(
                                event,
                                services.planning().plan(event, options, SolveListener.cancelledWhen(stopped::get)),
                                List.of()),
                        briefing -> conclude.accept(
                                briefing.plan().solution().isPresent()
                                        ? () -> found.accept(new Answer(briefing))
                                        : () -> trouble = failing
                                                + Problem.of(briefing.plan()).reason()),
                        failure -> conclude.accept(() -> trouble = failing + Problem.reasonOf(failure)));
        return stopped;
    }

    private void changed() {
        changes.set(changes.get() + 1);
    }
}
