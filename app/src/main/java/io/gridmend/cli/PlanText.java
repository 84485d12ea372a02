package io.gridmend.cli;

import io.gridmend.network.Bus;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.plan.Cost;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.plan.SwitchOperation;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.Numbers;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import io.gridmend.topology.Island;
import io.gridmend.topology.Topology;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/** A plan as the summary that {@code solve} prints: what to switch, who stays dark, and what it costs. */
final class PlanText {

    private static final int WIDTH = 100;

    private final Event event;
    private final List<String> lines = new ArrayList<>();

    private PlanText(Event event) {
        this.event = event;
    }

    static List<String> of(Event event, Topology topology, Plan plan) {
        PlanText text = new PlanText(event);
        text.heading(plan);
        plan.solution().ifPresent(solution -> {
            text.switches(solution);
            text.islands(topology, solution);
            text.unserved(solution);
            text.cost(solution.cost());
        });
        return text.lines;
    }

    /** Rounded up, so that a gap never looks smaller than it is. */
    static String percent(double gap) {
        return BigDecimal.valueOf(gap)
                        .movePointRight(2)
                        .round(new MathContext(2, RoundingMode.UP))
                        .stripTrailingZeros()
                        .toPlainString()
                + "%";
    }

    private void heading(Plan plan) {
        Scenario scenario = plan.scenario();
        Horizon horizon = event.horizon();
        add("Case      %s", plan.caseName());
        add(
                "Scenario  %s",
                scenario.equals(Scenario.BASE)
                        ? "none: nothing has failed"
                        : scenario.id() + (scenario.name().isEmpty() ? "" : ": " + scenario.name()));
        listIfAny("Out       ", scenario.outages());
        listIfAny("No RCS    ", scenario.unavailableSwitches());
        listIfAny(
                "Held      ",
                scenario.hold().entrySet().stream()
                        .map(held -> held.getKey() + " " + word(held.getValue()))
                        .toList());
        add(
                "Horizon   %s h from %s in steps of %s min%s",
                Numbers.plain(horizon.hours()),
                event.timeOf(0),
                Numbers.plain(horizon.stepMinutes()),
                horizon.windows() == 1 ? "" : ", " + horizon.windows() + " windows");
        add(
                "Status    %s%s (%s, %.2f s)",
                plan.status().key(),
                plan.solution()
                        .map(solution -> ", gap " + percent(solution.gap()))
                        .orElse(""),
                plan.engine(),
                plan.solveSeconds());
        if (!plan.message().isEmpty()) {
            add("          %s", plan.message());
        }
    }

    private void switches(Solution solution) {
        section("Switches to operate");
        List<Line> faulted =
                event.network().lines().stream().filter(event::isOut).toList();
        if (!faulted.isEmpty()) {
            list(
                    "  Faulted, to be isolated before any close: ",
                    faulted.stream().map(Line::id).toList());
        }
        List<SwitchOperation> operations = SwitchOperation.of(event, solution);
        for (SwitchOperation operation : operations) {
            add(
                    "  %s  %-5s %s%s",
                    event.timeOf(operation.step()),
                    operation.position() == SwitchPosition.OPEN ? "open" : "close",
                    operation.line().id(),
                    event.scenario().hold().containsKey(operation.line().id()) ? " (held by the scenario)" : "");
        }
        if (operations.isEmpty()) {
            lines.add(faulted.isEmpty() ? "  none" : "  Leave the other switches as they are.");
        }
    }

    private void islands(Topology topology, Solution solution) {
        section("Islands");
        List<Island> before = List.of();
        for (Window window : solution.windows()) {
            List<Island> islands = topology.islands(window.closedLines());
            if (!islands.equals(before)) {
                if (window.firstStep() > 0) {
                    add("  From %s:", event.timeOf(window.firstStep()));
                }
                islands.forEach(island -> list(
                        "  Led by " + island.lead().label() + ": "
                                + (island.buses().size() == 1 ? "bus " : "buses "),
                        island.buses().stream().map(Bus::id).toList()));
            }
            before = islands;
        }
        list("  Dead buses: ", solution.windows().get(0).deadBuses());
    }

    private void unserved(Solution solution) {
        section("Unserved energy");
        service("Critical", Service.ofClass(event, solution, true));
        service("Interruptible", Service.ofClass(event, solution, false));
        listIfAny(
                "  Critical loads that go short: ",
                event.network().devices(Load.class).stream()
                        .filter(load -> load.critical()
                                && Service.of(event, solution, List.of(load))
                                        .firstShortStep()
                                        .isPresent())
                        .map(Load::id)
                        .toList());
    }

    private void service(String name, Service service) {
        // Rounded down, so that 100% means that nobody goes short.
        add(
                "  %-14s %,12.1f kWh of %,.1f, %.1f%% served%s",
                name,
                service.unservedKwh(),
                service.demandKwh(),
                Math.floor(service.servedShare() * 1000) / 10,
                service.firstShortStep().isPresent()
                        ? ", first short at "
                                + event.timeOf(service.firstShortStep().getAsInt())
                        : "");
    }

    private void cost(Cost cost) {
        section("Cost");
        Arrays.stream(CostTerm.values())
                .filter(term -> cost.of(term) >= 0.005)
                .forEach(term -> add("  %-24s %,12.2f", term.title(), cost.of(term)));
        add("  %-24s %,12.2f", "Total", cost.total());
    }

    private void section(String title) {
        lines.add("");
        lines.add(title);
    }

    private void listIfAny(String lead, Collection<String> names) {
        if (!names.isEmpty()) {
            list(lead, names);
        }
    }

    private void list(String lead, Collection<String> names) {
        StringBuilder line = new StringBuilder(lead).append(names.isEmpty() ? "none" : "");
        for (Iterator<String> each = names.iterator(); each.hasNext(); ) {
            String name = each.next();
            if (line.length() + name.length() > WIDTH) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(10));
            }
            line.append(name).append(each.hasNext() ? ", " : "");
        }
        lines.add(line.toString());
    }

    private static String word(SwitchPosition position) {
        return position.name().toLowerCase(Locale.ROOT);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String format, Object... values) {
        lines.add(String.format(Locale.ROOT, format, values));
    }
}
