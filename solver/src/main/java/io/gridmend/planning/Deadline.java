package io.gridmend.planning;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When work must stop: at a time, or sooner if it is told to. As a supplier, it says whether that has come. */
final class Deadline implements BooleanSupplier {
    private static final Duration LONGEST = Duration.ofDays(3650);

    private final long endNanos;
    private volatile boolean ended;

    Deadline(Duration fromNow) {
        endNanos = System.nanoTime() + (fromNow.compareTo(LONGEST) > 0 ? LONGEST : fromNow).toNanos();
    }

    void endNow() {
        ended = true;
    }

    Duration remaining() {
        return Duration.ofNanos(ended ? 0 : Math.max(0, endNanos - System.nanoTime()));
    }

    boolean hasRunOut() {
        return System.nanoTime() - endNanos >= 0;
    }

    @Override
    public boolean getAsBoolean() {
        return ended || hasRunOut();
    }
}
