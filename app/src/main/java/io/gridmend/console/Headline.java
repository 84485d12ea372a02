package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Readout;
import io.gridmend.console.reading.Situation;
import io.gridmend.network.Battery;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.study.Event;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A plan's answer at a glance, in words. */
record Headline(Share critical, Share interruptible, List<Readout.Row> facts, String costTerms) {
    /** The share of a class's energy that is served. */
    record Share(String text, boolean isShort) {}

    static Headline of(Answer answer) {
        Event event = answer.event();
        Solution solution = answer.solution();
        Service critical = answer.service(true);
        List<Readout.Row> facts = new ArrayList<>();
        facts.add(new Readout.Row("Unserved", Amounts.shortfall(answer.unservedKwh()) + " kWh"));
        facts.add(new Readout.Row(
                "Critical load first short",
                critical.firstShortStep().isPresent()
                        ? event.timeOf(critical.firstShortStep().getAsInt())
                        : "Never"));
        facts.add(new Readout.Row("Lowest SOC", lowestSoc(answer)));
        facts.add(new Readout.Row(
                "Cost over " + Amounts.hours(event.horizon().hours()),
                Amounts.cost(solution.cost().total())));
        int dead = solution.windowAt(0).deadBuses().size();
        int islands = Situation.planned(event, solution).at(0).islands().size();
        facts.add(new Readout.Row(
                "Islands", islands + (dead == 0 ? "" : ", and " + Amounts.count(dead, "dead bus", "dead buses"))));
        String terms = Arrays.stream(CostTerm.values())
                .filter(term -> solution.cost().of(term) >= 0.005)
                .map(term -> term.title() + ": " + Amounts.cost(solution.cost().of(term)))
                .collect(Collectors.joining("\n"));
        return new Headline(share(critical), share(answer.service(false)), facts, terms);
    }

    private static Share share(Service service) {
        return new Share(
                service.demandKwh() == 0 ? "–" : Amounts.served(service.servedShare()), service.unservedKwh() > 0);
    }

    /** Among the batteries in service, the start included. */
    private static String lowestSoc(Answer answer) {
        Event event = answer.event();
        ToDoubleFunction<Battery> lowest = battery -> Math.min(
                event.initialSoc(battery),
                answer.solution().schedule().soc(battery).stream().min().orElse(1));
        List<Battery> batteries = event.network().devices(Battery.class).stream()
                .filter(battery -> !event.isOut(battery))
                .toList();
        if (batteries.isEmpty()) {
            return "No battery";
        }
        double least = batteries.stream().mapToDouble(lowest).min().orElseThrow();
        List<Battery> there = batteries.stream()
                .filter(battery -> lowest.applyAsDouble(battery) < least + 1e-4)
                .toList();
        return Amounts.percent(least) + " (" + (there.size() == 1 ? there.get(0).id() : there.size() + " batteries")
                + ")";
    }
}
