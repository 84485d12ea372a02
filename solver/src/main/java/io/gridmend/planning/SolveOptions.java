package io.gridmend.planning;

import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Numbers;
import java.time.Duration;
import java.util.Optional;

/**
 * How to solve.
 *
 * @param gap the relative gap within which a plan counts as optimal
 * @param timeLimit for the whole run; with none, each window may take 60 s
 */
public record SolveOptions(Engine engine, double gap, Optional<Duration> timeLimit) {
    public static final SolveOptions DEFAULT = new SolveOptions(Engine.AUTO, 1e-4, Optional.empty());

    public SolveOptions {
        if (!(gap >= 0 && gap < 1)) {
            throw new InvalidInputException(
                    "the gap is " + Numbers.plain(gap) + " but must be a fraction from 0 to below 1, such as 1e-4");
        }
        if (timeLimit.filter(limit -> limit.isNegative() || limit.isZero()).isPresent()) {
            throw new InvalidInputException("the time limit must be more than 0 seconds");
        }
    }

    public SolveOptions withEngine(Engine changed) {
        return new SolveOptions(changed, gap, timeLimit);
    }

    public SolveOptions withGap(double changed) {
        return new SolveOptions(engine, changed, timeLimit);
    }

    public SolveOptions withTimeLimit(Duration changed) {
        return new SolveOptions(engine, gap, Optional.of(changed));
    }
}
