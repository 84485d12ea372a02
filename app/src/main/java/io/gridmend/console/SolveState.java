package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.planning.Progress;
import io.gridmend.study.Event;
import java.util.Optional;

/**
 * All that is known about the event as it stands. It changes as one, so no view can pair a plan with another event.
 *
 * @param answer the last plan found, which may be for an earlier event
 * @param progress present while a search is running
 * @param cancelled whether the user stopped the last search for this event
 */
record SolveState(
        Event event,
        Optional<Answer> answer,
        Optional<Problem> problem,
        Optional<Progress> progress,
        boolean cancelled,
        Gain gain) {
    /** How loudly the verdict is shown. */
    enum Tone {
        QUIET,
        PROVED,
        CAUTION,
        ALARM
    }

    /** The state in a title and a line of detail. */
    record Verdict(Tone tone, String title, String detail) {}

    static SolveState unsolved(Event event, Optional<Answer> earlier) {
        return new SolveState(event, earlier, Optional.empty(), Optional.empty(), false, Gain.NOT_WORKED_OUT);
    }

    boolean isRunning() {
        return progress.isPresent();
    }

    /** The plan for the event as it stands. */
    Optional<Answer> current() {
        return answer.filter(found -> found.answers(event));
    }

    boolean isStale() {
        return answer.isPresent() && current().isEmpty();
    }

    SolveState withEvent(Event changed) {
        return new SolveState(changed, answer, problem, progress, cancelled, gain);
    }

    SolveState withProgress(Optional<Progress> changed) {
        return new SolveState(event, answer, problem, changed, cancelled, gain);
    }

    SolveState withAnswer(Answer found, Gain changed) {
        return new SolveState(event, Optional.of(found), Optional.empty(), progress, false, changed);
    }

    SolveState withGain(Gain changed) {
        return new SolveState(event, answer, problem, progress, cancelled, changed);
    }

    SolveState failed(Problem why) {
        return new SolveState(event, Optional.empty(), Optional.of(why), Optional.empty(), false, Gain.NOT_WORKED_OUT);
    }

    SolveState stopped() {
        return new SolveState(event, answer, problem, Optional.empty(), true, Gain.NOT_WORKED_OUT);
    }

    Verdict verdict() {
        if (problem.isPresent()) {
            return new Verdict(Tone.ALARM, problem.get().title(), "");
        }
        if (current().isPresent()) {
            return verdictOn(current().get());
        }
        String next = isRunning() ? "Solving…" : cancelled ? "Cancelled. Press Solve." : "Press Solve.";
        if (isStale()) {
            return new Verdict(Tone.CAUTION, "Out of date", "For an earlier event. " + next);
        }
        return new Verdict(Tone.QUIET, "No plan yet", next);
    }

    /** One line for the status bar. */
    String status() {
        if (progress.isPresent()) {
            Progress now = progress.get();
            String window = now.windows() > 1 ? " window " + (now.window() + 1) + " of " + now.windows() : "";
            return "Solving" + window + "…" + (now.cost().isPresent() ? " gap " + Amounts.gap(now.gap()) : "");
        }
        if (cancelled) {
            return "Cancelled";
        }
        return current()
                .map(found ->
                        found.proof() + " in " + Amounts.fixed(found.plan().solveSeconds(), 2) + " s, by "
                                + found.plan().engine())
                .orElseGet(() -> verdict().title());
    }

    private Verdict verdictOn(Answer found) {
        String gap = Amounts.gap(found.solution().gap());
        if (found.isProved()) {
            return new Verdict(Tone.PROVED, "Optimal plan", "Proved, with a gap of " + gap);
        }
        if (isRunning()) {
            return new Verdict(Tone.CAUTION, "Valid plan, not yet proved", "Gap " + gap + ". Still searching…");
        }
        return new Verdict(
                Tone.CAUTION,
                "Valid plan, not proved",
                "Gap " + gap + ". "
                        + (cancelled
                                ? "Cancelled."
                                : Problem.sentence(found.plan().message())));
    }
}
