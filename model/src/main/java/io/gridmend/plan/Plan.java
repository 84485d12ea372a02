package io.gridmend.plan;

import io.gridmend.study.Scenario;
import java.util.Optional;

/**
 * The answer to an event.
 *
 * @param message why there is no solution or no proof, or why it could not be made AC-safe; else empty
 * @param solution present exactly when the status says so
 */
public record Plan(
        String caseName,
        Scenario scenario,
        Status status,
        String message,
        String engine,
        double solveSeconds,
        double stepMinutes,
        int steps,
        Optional<Solution> solution) {
    public Plan {
        if (status.hasSolution() != solution.isPresent()) {
            throw new IllegalArgumentException("The status " + status.key() + " doesn't fit the plan's content");
        }
    }
}
