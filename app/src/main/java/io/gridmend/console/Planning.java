package io.gridmend.console;

import io.gridmend.plan.Plan;
import io.gridmend.planning.SolveListener;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Event;

/** The planner, as the console calls it. It blocks until it has an answer. */
@FunctionalInterface
interface Planning {
    Plan plan(Event event, SolveOptions options, SolveListener listener);
}
