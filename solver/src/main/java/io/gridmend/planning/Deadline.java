package io.gridmend.planning;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** When work must stop: at a time, or sooner if it is told to. As a supplier, it says whether that has come. */
final class Deadline implements BooleanSupplier {
    private static final Duration LONGEST = Duration.ofDays(3650);

    private final long endNanos;
    private final long shareEndNanos;
    private volatile boolean ended;

    Deadline(Duration fromNow) {
        this(fromNow, fromNow);
    }

    /** {@code share} is the part of the time that may go on bettering a plan, rather than on finding one. */
    Deadline(Duration fromNow, Duration share) {
        endNanos = after(fromNow);
        shareEndNanos = after(share);
    }

    void endNow() {
        ended = true;
    }

    Duration remaining() {
        return until(endNanos);
    }

    /** What remains of the share. */
    Duration share() {
        return until(shareEndNanos);
    }

    boolean hasRunOut() {
        return System.nanoTime() - endNanos >= 0;
    }

    @Override
    public boolean getAsBoolean() {
        return ended || hasRunOut();
    }

    private Duration until(long nanos) {
        return Duration.ofNanos(ended ? 0 : Math.max(0, nanos - System.nanoTime()));
    }

    private static long after(Duration time) {
        return System.nanoTime() + (time.compareTo(LONGEST) > 0 ? LONGEST : time).toNanos();
    }
}
