package io.gridmend.planning;

import io.gridmend.network.Capacitor;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Source;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Feedback;
import io.gridmend.study.Event;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Says which region has no plan, and finds what must be taken out of service for there to be one. */
final class Infeasibility {
    private static final Duration SEARCH = Duration.ofSeconds(30);
    private static final Duration TRIAL = Duration.ofSeconds(5);

    private Infeasibility() {}

    static String describe(Subproblem problem) {
        Event event = problem.event();
        String when = event.horizon().windows() == 1
                ? ""
                : " in the window from " + event.timeOf(problem.start().step());
        return "No plan keeps every limit" + when + " in the part of the network led by "
                + problem.region().leads().get(0).label() + ".";
    }

    /** Takes out everything that can't be turned down, then puts back each piece that a plan can live with. */
    static List<Element> remedy(Event event, SolveOptions options, BooleanSupplier cancelled, Supplier<Method> method) {
        Deadline end = new Deadline(options.timeLimit().orElse(SEARCH));
        SolveListener listener = SolveListener.cancelledWhen(() -> cancelled.getAsBoolean() || end.getAsBoolean());
        Predicate<List<Element>> cures = removed -> {
            Set<String> outages = new LinkedHashSet<>(event.scenario().outages());
            removed.forEach(element -> outages.add(element.id()));
            Event trial = Event.of(event.source(), event.scenario().withOutages(outages));
            return !listener.isCancelled()
                    && new Run(trial, options.withTimeLimit(TRIAL), listener, method, Feedback.NONE)
                            .solve()
                            .status()
                            .hasSolution();
        };
        // Lines and sources come before capacitors, so they are the first to be put back.
        List<Element> suspects = event.network().elements().stream()
                .filter(element -> !event.isOut(element) && isRigid(event, element))
                .toList();
        if (!cures.test(suspects)) {
            return List.of();
        }
        List<Element> removed = suspects;
        for (Element suspect : suspects) {
            List<Element> fewer =
                    removed.stream().filter(element -> !element.equals(suspect)).toList();
            removed = !fewer.isEmpty() && cures.test(fewer) ? fewer : removed;
        }
        return removed;
    }

    /** Without these, shedding every load and idling every unit is always a plan. */
    private static boolean isRigid(Event event, Element element) {
        if (element instanceof Source source
                && (source.voltagePu() < event.source().minVoltagePu()
                        || source.voltagePu() > event.source().maxVoltagePu())) {
            return true;
        }
        if (element instanceof Turbine turbine) {
            boolean startsRunning =
                    turbine.initialKw().orElse(0) > 0 || event.horizon().windows() > 1;
            return turbine.minKw() > 0 || (startsRunning && Double.isFinite(turbine.rampDownKwPerHour()));
        }
        if (element instanceof Line line) {
            return line.chargingKvar() != 0 || line.ratio() != 1;
        }
        return element instanceof Capacitor capacitor && capacitor.kvar() != 0;
    }
}
