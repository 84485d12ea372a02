package io.gridmend.plan;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;

/** A stretch of steps with one topology. Lines and buses are given by ID. */
public record Window(int firstStep, int steps, double cost, Set<String> closedLines, Set<String> deadBuses) {
    public Window {
        closedLines = Collections.unmodifiableSet(new LinkedHashSet<>(closedLines));
        deadBuses = Collections.unmodifiableSet(new LinkedHashSet<>(deadBuses));
    }

    /** The first step after this window. */
    public int endStep() {
        return firstStep + steps;
    }
}
