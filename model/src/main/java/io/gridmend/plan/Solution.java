package io.gridmend.plan;

import java.util.List;

/**
 * The switch positions and schedule of a plan that was found.
 *
 * @param gap (cost - proved lower bound) / cost, of the worst window
 * @param feedback {@link Feedback#NONE}, unless the plan was solved again to be AC-safe
 */
public record Solution(double gap, Cost cost, List<Window> windows, Schedule schedule, Feedback feedback) {
    public Solution {
        windows = List.copyOf(windows);
    }

    public Solution(double gap, Cost cost, List<Window> windows, Schedule schedule) {
        this(gap, cost, windows, schedule, Feedback.NONE);
    }

    public Window windowAt(int step) {
        return windows.get(step / windows.get(0).steps());
    }
}
