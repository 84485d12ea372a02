package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.network.Line;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Status;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;

/** What a plan gains over leaving every switch where it stands, in words. */
record Gain(String headline, String detail) {
    static final Gain PENDING = new Gain("Working it out…", "");
    static final Gain AFTER_SEARCH = new Gain("Known once the search ends", "");
    static final Gain NOT_WORKED_OUT = new Gain("Not worked out", "");
    static final Gain NO_SWITCHING = new Gain("Nothing: no switching is needed", "");

    private static final double SAME_KWH = 0.05;

    /** The same event with no switch that anyone can work. Holds still stand. */
    static Event leftAlone(Event event) {
        Set<String> switches = event.network().lines().stream()
                .filter(Line::rcs)
                .map(Line::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        return Event.of(event.source(), event.scenario().withUnavailableSwitches(switches));
    }

    static Gain of(Answer answer, Event leftAlone, Plan plan) {
        if (plan.status() == Status.INFEASIBLE) {
            return new Gain("A plan at all", "With the switches left alone, no plan keeps every rule.");
        }
        if (plan.solution().isEmpty()) {
            return new Gain("Unknown", "No plan was found in time with the switches left alone.");
        }
        Answer baseline = new Answer(leftAlone, plan);
        double served = baseline.unservedKwh() - answer.unservedKwh();
        double critical =
                baseline.service(true).unservedKwh() - answer.service(true).unservedKwh();
        double saved =
                baseline.solution().cost().total() - answer.solution().cost().total();
        String inAll = Math.abs(served) < SAME_KWH ? "The same energy served" : moreOrLess(served) + " served";
        boolean criticalDiffers = Math.abs(critical) >= SAME_KWH;
        String cost = Math.abs(saved) < 0.005
                ? "Same cost"
                : "Cost " + Amounts.cost(Math.abs(saved)) + (saved > 0 ? " lower" : " higher");
        return new Gain(
                criticalDiffers ? moreOrLess(critical) + " for critical loads" : inAll,
                (criticalDiffers ? inAll + " in all.\n" : "")
                        + cost
                        + (answer.isProved() && baseline.isProved() ? "." : ". Not proved."));
    }

    static Gain of(Throwable failure) {
        return failure instanceof InvalidInputException
                ? new Gain("A radial network", "Left alone, closed switches would form a loop.")
                : new Gain("Unknown", Problem.reasonOf(failure));
    }

    private static String moreOrLess(double kwh) {
        return Amounts.kwh(Math.abs(kwh)) + (kwh > 0 ? " more" : " less");
    }
}
