package io.gridmend.plan;

import java.util.List;

/**
 * The switch positions and schedule of a plan that was found.
 *
 * @param gap (cost - proved lower bound) / cost, of the worst window
 */
public record Solution(double gap, Cost cost, List<Window> windows, Schedule schedule) {
    public Solution {
        windows = List.copyOf(windows);
    }

    public Window windowAt(int step) {
        return windows.get(step / windows.get(0).steps());
    }
}
