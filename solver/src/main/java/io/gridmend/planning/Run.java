package io.gridmend.planning;

import io.gridmend.audit.Audit;
import io.gridmend.audit.Violation;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.topology.Topology;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** One run of the planner: the windows in order, each from where the one before ended. */
final class Run {
    private static final Duration WINDOW_LIMIT = Duration.ofSeconds(60);
    private static final Duration WATCH = Duration.ofMillis(40);
    private static final Duration TIDYING = Duration.ofSeconds(1);

    private final Event event;
    private final SolveOptions options;
    private final SolveListener listener;
    private final Method method;
    private final Feedback feedback;
    private final long startNanos;
    private final Optional<Deadline> runEnd;
    private final Topology topology;
    private final PlanDraft draft;
    private final int windows;
    private boolean cancelled;

    Run(Event event, SolveOptions options, SolveListener listener, Supplier<Method> method, Feedback feedback) {
        this.feedback = feedback;
        startNanos = System.nanoTime();
        runEnd = options.timeLimit().map(Deadline::new);
        this.event = event;
        this.options = options;
        this.listener = listener;
        topology = Topology.of(event);
        this.method = method.get();
        draft = new PlanDraft(event, topology);
        windows = event.horizon().windows();
    }

    Plan solve() {
        WindowStart start = WindowStart.first(event);
        for (int window = 0; window < windows; window++) {
            Optional<Plan> failed = solveWindow(window, start);
            if (failed.isPresent()) {
                return failed.get();
            }
            start = draft.nextStart();
        }
        Solution solution = draft.solution(feedback);
        if (solution.gap() <= options.gap()) {
            return audited(Status.OPTIMAL, "", solution);
        }
        return audited(
                Status.FEASIBLE,
                "The search " + (cancelled ? "was cancelled" : "stopped") + " before it proved this plan the cheapest.",
                solution);
    }

    static double secondsSince(long startNanos) {
        return PlanDraft.rounded((System.nanoTime() - startNanos) / 1e9, 1e3);
    }

    /** Sets the window in the draft, or returns why there is no plan. */
    private Optional<Plan> solveWindow(int window, WindowStart start) {
        int steps = Math.min(event.horizon().windowSteps(), event.horizon().steps() - start.step());
        List<Incumbent> regions = topology.regions().stream()
                .map(region ->
                        new Incumbent(new Subproblem(event, topology, region, start, steps, feedback), options.gap()))
                .toList();
        Duration left = runEnd.map(Deadline::remaining).orElse(WINDOW_LIMIT);
        // With a plan in hand, a window leaves the later ones their share of the time.
        Deadline deadline = new Deadline(left, runEnd.isPresent() ? left.dividedBy(windows - window) : left);
        listener.onProgress(new Progress(window, windows, OptionalDouble.empty(), 1));
        WindowSearch search = new WindowSearch(regions, method, deadline);
        try (search) {
            Reporter reporter = new Reporter(window, start, steps, search);
            while (!isCancelled() && !search.await(WATCH) && !deadline.getAsBoolean()) {
                Optional<Map<Subproblem, Dispatch>> plans = search.plans();
                if (plans.isPresent() && deadline.share().isZero()) {
                    break;
                }
                plans.ifPresent(reporter::report);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            cancelled = true;
        }
        Optional<Map<Subproblem, Dispatch>> plans = search.plans();
        if (plans.isEmpty()) {
            return Optional.of(search.infeasibleRegion()
                    .map(region -> without(Status.INFEASIBLE, Infeasibility.describe(region)))
                    .orElseGet(() -> without(Status.NO_PLAN, whyNone(window, deadline))));
        }
        Duration tidying = cancelled
                ? TIDYING
                : runEnd.map(Deadline::remaining).orElse(WINDOW_LIMIT).plus(TIDYING);
        Window set = draft.set(start, steps, tidied(plans.get(), new Deadline(tidying)), search.slack(plans.get()));
        listener.onProgress(new Progress(window, windows, OptionalDouble.of(set.cost()), draft.lastGap()));
        return Optional.empty();
    }

    private boolean isCancelled() {
        cancelled |= listener.isCancelled();
        return cancelled;
    }

    private String whyNone(int window, Deadline deadline) {
        String where = windows == 1 ? "" : " for window " + (window + 1) + " of " + windows;
        if (cancelled) {
            return "The search was cancelled before it found a plan" + where + ".";
        }
        return deadline.hasRunOut()
                ? "Time ran out before a plan was found" + where
                        + ". Allow more time, or use shorter windows or longer steps."
                : "The " + method.name() + " engine stopped with neither a plan" + where
                        + " nor proof that there is none. Try another engine.";
    }

    private Map<Subproblem, Dispatch> tidied(Map<Subproblem, Dispatch> plans, BooleanSupplier stopped) {
        Map<Subproblem, Dispatch> tidied = new LinkedHashMap<>();
        plans.forEach(
                (problem, plan) -> tidied.put(problem, KvarTieBreak.tidy(problem, plan, method.solvers(), stopped)));
        return tidied;
    }

    private Plan audited(Status status, String message, Solution solution) {
        List<Violation> violations = Audit.of(event, plan(status, message, Optional.of(solution)));
        if (!violations.isEmpty()) {
            throw new IllegalStateException(
                    "The plan from the " + method.name() + " engine failed its audit and is withheld: "
                            + violations.get(0).message());
        }
        return plan(status, message, Optional.of(solution));
    }

    private Plan without(Status status, String message) {
        return plan(status, message, Optional.empty());
    }

    private Plan plan(Status status, String message, Optional<Solution> solution) {

        return new Plan(
                event.source().name(),
                event.scenario(),
                status,
                message,
                method.name(),
                secondsSince(startNanos),
                event.horizon().stepMinutes(),
                event.horizon().steps(),
                solution);
    }

    /** Tells the listener of each better plan of a window, and of a gap that has closed further. */
    private final class Reporter {
        private final int window;
        private final WindowStart start;
        private final int steps;
        private final WindowSearch search;
        private Map<Subproblem, Dispatch> told = Map.of();
        private double toldSlack;
        private double cost;
        private Deadline quiet = new Deadline(Duration.ZERO);

        Reporter(int window, WindowStart start, int steps, WindowSearch search) {
            this.window = window;
            this.start = start;
            this.steps = steps;
            this.search = search;
        }

        void report(Map<Subproblem, Dispatch> plans) {
            double slack = search.slack(plans);
            boolean better = !plans.equals(told);
            if (!quiet.getAsBoolean() || (!better && slack >= 0.9 * toldSlack)) {
                return;
            }
            long began = System.nanoTime();
            if (better) {
                boolean whole = window == windows - 1 && !listener.equals(SolveListener.NONE);
                Deadline tidying = new Deadline(TIDYING);
                cost = draft.set(
                                start,
                                steps,
                                whole ? tidied(plans, () -> tidying.getAsBoolean() || isCancelled()) : plans,
                                slack)
                        .cost();
                if (whole) {
                    listener.onPlan(audited(Status.FEASIBLE, "The search is still running.", draft.solution(feedback)));
                }
            }
            listener.onProgress(new Progress(window, windows, OptionalDouble.of(cost), PlanDraft.gap(slack, cost)));
            told = plans;
            toldSlack = slack;
            // Reporting takes a core from the search, so it gets a quarter of the time at most.
            quiet = new Deadline(Duration.ofNanos(3 * (System.nanoTime() - began)));
        }
    }
}
