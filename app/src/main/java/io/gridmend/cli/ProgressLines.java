package io.gridmend.cli;

import io.gridmend.planning.Progress;
import io.gridmend.planning.SolveListener;
import java.util.Locale;
import java.util.Optional;

/** Shows a long run's progress on standard error, a line a second at most. A quick run prints nothing. */
final class ProgressLines implements SolveListener {
    private static final long PAUSE_NANOS = 1_000_000_000;

    private final Terminal terminal;
    private final long startNanos = System.nanoTime();
    private long lastNanos = startNanos;
    private Optional<Progress> unshown = Optional.empty();

    ProgressLines(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void onProgress(Progress progress) {
        if (progress.cost().isPresent()) {
            unshown = Optional.of(progress);
        }
    }

    /** The planner asks this all the time, which makes it the clock for news that came too soon after the last. */
    @Override
    public boolean isCancelled() {
        long now = System.nanoTime();
        if (unshown.isPresent() && now - lastNanos >= PAUSE_NANOS) {
            Progress progress = unshown.get();
            String window = progress.windows() == 1
                    ? ""
                    : "window " + (progress.window() + 1) + " of " + progress.windows() + ", ";
            terminal.note(String.format(
                    Locale.ROOT,
                    "%5.1f s: %sbest cost %,.2f, gap %s",
                    (now - startNanos) / 1e9,
                    window,
                    progress.cost().orElseThrow(),
                    PlanText.percent(progress.gap())));
            lastNanos = now;
            unshown = Optional.empty();
        }
        return false;
    }

    @Override
    public void onNotice(String notice) {
        terminal.warning(notice);
    }
}
