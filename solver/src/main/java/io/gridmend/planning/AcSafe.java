package io.gridmend.planning;

import io.gridmend.network.Bus;
import io.gridmend.network.Source;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.powerflow.AcCheck;
import io.gridmend.powerflow.AcResult;
import io.gridmend.powerflow.AcViolation;
import io.gridmend.study.Event;
import io.gridmend.study.Series;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Solves again until the AC check passes. Each round draws the last round's losses at the leads, and keeps further
 * inside each limit that was still broken.
 */
final class AcSafe {
    private static final int MOST_ROUNDS = 8;

    /** A round may take this part of the time that is left. */
    private static final int TIME_SHARES = 3;

    /** A schedule shifts from round to round, so a margin of just the excess would be broken again. */
    private static final double LEAD_OVERSHOOT = 2;

    private static final double NETWORK_OVERSHOOT = 1.1;

    private AcSafe() {}

    static Plan plan(Event event, SolveOptions options, SolveListener listener, Supplier<Method> method) {
        long startNanos = System.nanoTime();
        Optional<Deadline> end = options.timeLimit().map(Deadline::new);
        Function<Feedback, Plan> solve = feedback -> new Run(
                        event,
                        end.map(limit -> options.withTimeLimit(
                                        limit.remaining().dividedBy(TIME_SHARES).plusNanos(1)))
                                .orElse(options),
                        listener,
                        method,
                        feedback)
                .solve();
        Plan plan = solve.apply(Feedback.NONE);
        String shortOfSafe = "";
        while (plan.solution().isPresent() && shortOfSafe.isEmpty()) {
            Solution solution = plan.solution().get();
            AcResult check = AcCheck.of(event, solution);
            if (check.passes()) {
                break;
            }
            if (solution.feedback().rounds() == MOST_ROUNDS) {
                shortOfSafe = MOST_ROUNDS + " rounds did not make it AC-safe.";
                continue;
            }
            Plan next = solve.apply(next(solution, check));
            if (next.solution().isPresent()) {
                plan = next;
            } else {
                shortOfSafe = "It is not AC-safe: "
                        + (next.status() == Status.INFEASIBLE
                                ? "no plan covers the losses within tighter limits."
                                : "the search was stopped first.");
            }
        }
        return new Plan(
                plan.caseName(),
                plan.scenario(),
                plan.status(),
                (plan.message() + " " + shortOfSafe).strip(),
                plan.engine(),
                Run.secondsSince(startNanos),
                plan.stepMinutes(),
                plan.steps(),
                plan.solution());
    }

    private static Feedback next(Solution solution, AcResult check) {
        Feedback last = solution.feedback();
        List<Feedback.Margin> wanted = new ArrayList<>(last.margins());
        for (AcViolation violation : check.violations()) {
            boolean ofLead = violation.element() instanceof Source;
            // At first a lead's excess is just the losses, which are now fed back.
            if (!ofLead || last.rounds() > 0) {
                String element = violation.element() instanceof Bus
                        ? ""
                        : violation.element().id();
                wanted.add(widened(
                        last,
                        violation.limit(),
                        element,
                        violation.excess() * (ofLead ? LEAD_OVERSHOOT : NETWORK_OVERSHOOT)));
            }
        }
        if (!check.converged()) {
            // A flow runs away where voltages collapse, and a higher floor is what lightens such a line.
            wanted.add(widened(last, Limit.MIN_VOLTAGE, "", 0.05));
        }
        Map<List<Object>, Feedback.Margin> margins = new LinkedHashMap<>();
        wanted.forEach(margin -> margins.merge(
                List.of(margin.limit(), margin.element()),
                margin,
                (one, other) -> one.by() > other.by() ? one : other));
        Map<String, Feedback.Loss> losses = new LinkedHashMap<>();
        check.leadExtra()
                .forEach((bus, loss) -> losses.put(
                        bus, new Feedback.Loss(rounded(loss.kw(), 0), rounded(loss.kvar(), Double.NEGATIVE_INFINITY))));
        return new Feedback(
                last.rounds() + 1,
                last.rounds() == 0 ? solution.cost().total() : last.costBefore(),
                losses,
                List.copyOf(margins.values()));
    }

    private static Feedback.Margin widened(Feedback last, Limit limit, String element, double more) {
        return new Feedback.Margin(limit, element, PlanDraft.rounded(last.margin(limit, element) + more, 1e6));
    }

    /** Coarser than a plan's own rounding, so that an island that loses nothing is asked for nothing. */
    private static Series rounded(Series series, double least) {
        return Series.tabulate(series.size(), step -> Math.max(least, PlanDraft.rounded(series.at(step), 1e4)));
    }
}
