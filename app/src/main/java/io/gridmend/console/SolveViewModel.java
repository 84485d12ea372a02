package io.gridmend.console;

import io.gridmend.plan.Plan;
import io.gridmend.planning.Progress;
import io.gridmend.planning.SolveListener;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Event;
import io.gridmend.study.Isolation;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;

/** Solves the event in the background. Only the newest run is ever heard, so a late answer can't replace a newer one. */
final class SolveViewModel {
    private static final Progress STARTING = new Progress(0, 1, OptionalDouble.empty(), 1);

    private final Planning planning;
    private final Background background;
    private final Settings settings;
    private final Consumer<String> notices;
    private final ReadOnlyObjectWrapper<SolveState> state;
    private AtomicBoolean superseded = new AtomicBoolean();

    SolveViewModel(
            ObservableValue<Event> event,
            Settings settings,
            Planning planning,
            Background background,
            Consumer<String> notices) {
        this.planning = planning;
        this.background = background;
        this.settings = settings;
        this.notices = notices;
        this.state = new ReadOnlyObjectWrapper<>(SolveState.unsolved(event.getValue(), Optional.empty()));
        event.addListener((property, before, now) -> eventChanged(now));
        settings.options().addListener((property, before, now) -> solveIfAutomatic());
        settings.autoSolve().addListener((property, before, now) -> {
            if (state().current().isEmpty() && !state().isRunning()) {
                solveIfAutomatic();
            }
        });
    }

    ReadOnlyObjectProperty<SolveState> stateProperty() {
        return state.getReadOnlyProperty();
    }

    SolveState state() {
        return state.get();
    }

    void solveIfAutomatic() {
        if (settings.autoSolve().get()) {
            solve();
        }
    }

    void solve() {
        AtomicBoolean stopped = supersede();
        Event event = state().event();
        SolveOptions options = settings.options().get();
        state.set(SolveState.unsolved(event, state().answer()).withProgress(Optional.of(STARTING)));
        background.run(
                () -> planning.plan(event, options, new Follower(event, stopped)),
                unless(stopped, plan -> finished(event, options, plan, stopped)),
                unless(stopped, failure -> state.set(state().failed(Problem.of(failure)))));
    }

    /** Takes effect at once, however long the search takes to notice. The best plan so far stays, as not proved. */
    void cancel() {
        if (state().isRunning()) {
            supersede();
            state.set(state().stopped());
        }
    }

    /** Stops all work, the comparison with leaving the switches alone too. */
    void close() {
        supersede();
    }

    private void eventChanged(Event event) {
        if (Answer.asksTheSame(state().event(), event)) {
            state.set(state().withEvent(event));
            return;
        }
        supersede();
        Optional<Answer> earlier =
                state().answer().filter(found -> found.event().network().equals(event.network()));
        state.set(SolveState.unsolved(event, earlier));
        solveIfAutomatic();
    }

    private void finished(Event event, SolveOptions options, Plan plan, AtomicBoolean stopped) {
        if (plan.solution().isEmpty()) {
            state.set(state().failed(Problem.of(plan)));
            return;
        }
        Answer answer = new Answer(event, plan);
        // Under zone isolation a switch also helps by bounding its own line's fault, which is not an operation.
        boolean nothingSwitched =
                answer.operations().isEmpty() && event.scenario().isolation() == Isolation.LINE;
        state.set(state().withAnswer(answer, nothingSwitched ? Gain.NO_SWITCHING : Gain.PENDING)
                .withProgress(Optional.empty()));
        if (!nothingSwitched) {
            background.run(
                    () -> gainOf(answer, options, stopped),
                    unless(stopped, gain -> state.set(state().withGain(gain))),
                    unless(stopped, failure -> state.set(state().withGain(Gain.of(failure)))));
        }
    }

    private Gain gainOf(Answer answer, SolveOptions options, AtomicBoolean stopped) {
        Event leftAlone = Gain.leftAlone(answer.event());
        SolveListener quiet = new SolveListener() {
            @Override
            public boolean isCancelled() {
                return stopped.get();
            }
        };
        return Gain.of(answer, leftAlone, planning.plan(leftAlone, options, quiet));
    }

    /** Silences the run under way, and returns the flag that will silence the next. */
    private AtomicBoolean supersede() {
        superseded.set(true);
        superseded = new AtomicBoolean();
        return superseded;
    }

    private static <T> Consumer<T> unless(AtomicBoolean stopped, Consumer<T> action) {
        return value -> {
            if (!stopped.get()) {
                action.accept(value);
            }
        };
    }

    /** Brings a run's news to the window's thread. */
    private final class Follower implements SolveListener {
        private final Event event;
        private final AtomicBoolean stopped;

        Follower(Event event, AtomicBoolean stopped) {
            this.event = event;
            this.stopped = stopped;
        }

        @Override
        public boolean isCancelled() {
            return stopped.get();
        }

        @Override
        public void onProgress(Progress progress) {
            tell(progress, now -> state.set(state().withProgress(Optional.of(now))));
        }

        @Override
        public void onPlan(Plan plan) {
            tell(new Answer(event, plan), found -> state.set(state().withAnswer(found, Gain.AFTER_SEARCH)));
        }

        @Override
        public void onNotice(String notice) {
            tell(notice, notices);
        }

        private <T> void tell(T news, Consumer<T> hearer) {
            background.window().execute(() -> unless(stopped, hearer).accept(news));
        }
    }
}
