package io.gridmend.study;

import java.util.OptionalDouble;

/**
 * The time to plan for. {@code startHour} counts from the profiles' first row. With no {@code windowHours} the whole
 * horizon is one window.
 */
public record Horizon(double startHour, double hours, double stepMinutes, OptionalDouble windowHours) {
    public static final Horizon DEFAULT = new Horizon(0, 24, 60, OptionalDouble.empty());

    public double stepHours() {
        return stepMinutes / 60;
    }

    public int steps() {
        return (int) Math.min(Integer.MAX_VALUE, Math.round(hours / stepHours()));
    }

    /** The steps in each window but the last, which may be shorter. */
    public int windowSteps() {
        return (int) Math.min(steps(), Math.round(windowHours.orElse(hours) / stepHours()));
    }

    public int windows() {
        return (steps() + windowSteps() - 1) / windowSteps();
    }

    /** The hour at which a step begins, counted from the profiles' first row. */
    public double hourOf(int step) {
        return startHour + step * stepHours();
    }
}
