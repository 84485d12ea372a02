package io.gridmend.briefing;

import io.gridmend.network.Element;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.powerflow.AcCheck;
import io.gridmend.powerflow.AcResult;
import io.gridmend.reasons.Reason;
import io.gridmend.reasons.Reasons;
import io.gridmend.reasons.Shortfall;
import io.gridmend.study.Event;
import io.gridmend.switching.SwitchingOrder;
import io.gridmend.switching.SwitchingStep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A plan with all that an operator needs to act on it. The console, the command line and the report each show one.
 *
 * @param ac present exactly when the plan has a solution
 * @param remedy for an infeasible event: what must be out of service for there to be a plan, if that is known
 */
public record Briefing(
        Event event,
        Plan plan,
        Optional<AcResult> ac,
        List<SwitchingStep> order,
        List<Shortfall> shortfalls,
        List<Element> remedy) {
    public Briefing {
        order = List.copyOf(order);
        shortfalls = List.copyOf(shortfalls);
        remedy = List.copyOf(remedy);
    }

    /** Works out the AC check, the switching order and the reasons of an audited plan. */
    public static Briefing of(Event event, Plan plan, List<Element> remedy) {
        Optional<Solution> found = plan.solution();
        return new Briefing(
                event,
                plan,
                found.map(solution -> AcCheck.of(event, solution)),
                found.map(solution -> SwitchingOrder.of(event, solution)).orElse(List.of()),
                found.map(solution -> Reasons.of(event, solution)).orElse(List.of()),
                remedy);
    }

    /** Reasons that touch critical load come first. */
    public Map<Reason, List<Shortfall>> shortfallsByReason() {
        return shortfalls.stream()
                .collect(Collectors.groupingBy(Shortfall::reason, LinkedHashMap::new, Collectors.toList()));
    }

    /** What solving again for the AC check changed, if that was done. */
    public Optional<String> priceOfSafety() {
        return plan.solution()
                .filter(solution -> solution.feedback().rounds() > 0)
                .map(solution -> {
                    Feedback feedback = solution.feedback();
                    double more = solution.cost().total() - feedback.costBefore();
                    return String.format(
                            Locale.ROOT,
                            "With losses and margins fed back in %d %s, it costs %,.2f %s than the lossless plan's %,.2f.",
                            feedback.rounds(),
                            feedback.rounds() == 1 ? "round" : "rounds",
                            Math.abs(more),
                            more < 0 ? "less" : "more",
                            feedback.costBefore());
                });
    }

    /** Empty where no remedy is known. */
    public String remedyInWords() {
        if (remedy.isEmpty()) {
            return "";
        }
        return "There is a plan once " + remedy.stream().map(Element::label).collect(Collectors.joining(" and "))
                + (remedy.size() == 1 ? " is" : " are") + " taken out of service.";
    }
}
