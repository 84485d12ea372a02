package io.gridmend.cli;

import io.gridmend.briefing.Briefing;
import io.gridmend.network.Bus;
import io.gridmend.plan.Cost;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Service;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.powerflow.AcResult;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.Numbers;
import io.gridmend.study.Scenario;
import io.gridmend.study.SwitchPosition;
import io.gridmend.switching.SwitchingStep;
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
import java.util.stream.Collectors;

/** A plan as the summary that {@code solve} prints: what to switch, who stays dark, and what it costs. */
final class PlanText {

    private static final int WIDTH = 110;
    private static final int MOST_FINDINGS = 8;

    private final Event event;
    private final List<String> lines = new ArrayList<>();

    private PlanText(Event event) {
        this.event = event;
    }

    static List<String> of(Briefing briefing) {
        PlanText text = new PlanText(briefing.event());
        text.heading(briefing.plan());
        if (!briefing.remedy().isEmpty()) {
            text.paragraph("At fault  ", briefing.remedyInWords());
            text.add(
                    "          To do so, add: %s",
                    briefing.remedy().stream()
                            .map(element -> "--outage " + shellWord(element.id()))
                            .collect(Collectors.joining(" ")));
        }
        briefing.plan().solution().ifPresent(solution -> {
            text.acCheck(briefing);
            text.switches(briefing.order());
            text.islands(Topology.of(briefing.event()), solution);
            text.unserved(solution);
            text.reasons(briefing);
            text.cost(solution.cost());
        });
        return text.lines;
    }

    /** Quoted so that, pasted into a shell, an ID is one word and runs nothing. */
    private static String shellWord(String id) {
        return id.matches("[\\w.][\\w.-]*") ? id : "'" + id.replace("'", "'\\''") + "'";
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
            paragraph(" ".repeat(10), plan.message());
        }
    }

    private void acCheck(Briefing briefing) {
        AcResult ac = briefing.ac().orElseThrow();
        section(ac.verdict());
        paragraph("  ", ac.figures());
        List<String> findings = ac.findings(event);
        findings.stream().limit(MOST_FINDINGS).forEach(finding -> paragraph("  ", finding));
        if (findings.size() > MOST_FINDINGS) {
            add("  And %d more, which gridmend flow lists.", findings.size() - MOST_FINDINGS);
        }
        briefing.priceOfSafety().ifPresentOrElse(price -> paragraph("  ", price), () -> {
            if (!ac.passes() && briefing.plan().message().isEmpty()) {
                add("  To plan within these limits, add --ac-safe.");
            }
        });
    }

    private void switches(List<SwitchingStep> order) {
        section("Switches to operate, in order");
        for (SwitchingStep step : order) {
            paragraph(
                    String.format(Locale.ROOT, "%4d. %s  ", step.number(), event.timeOf(step.step())),
                    (step.instruction() + " " + step.outcome()).strip());
        }
        if (order.isEmpty()) {
            add("  none");
        }
    }

    private void reasons(Briefing briefing) {
        if (!briefing.shortfalls().isEmpty()) {
            section("Why loads go short");
        }
        briefing.shortfallsByReason().forEach((reason, shortfalls) -> {
            paragraph("  ", reason.text());
            list(
                    "    ",
                    shortfalls.stream()
                            .map(each -> String.format(
                                    Locale.ROOT,
                                    "%s (%s%,.1f kWh)",
                                    each.load().id(),
                                    each.load().critical() ? "critical, " : "",
                                    each.kwh()))
                            .toList());
        });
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
        wrap(lead, names.isEmpty() ? List.of("none") : names, ",");
    }

    private void paragraph(String lead, String text) {
        wrap(lead, List.of(text.split(" ")), "");
    }

    private void wrap(String lead, Collection<String> pieces, String separator) {
        StringBuilder line = new StringBuilder(lead);
        for (Iterator<String> each = pieces.iterator(); each.hasNext(); ) {
            String piece = each.next();
            if (line.length() + piece.length() > WIDTH && line.length() > lead.length()) {
                lines.add(line.toString().stripTrailing());
                line = new StringBuilder(" ".repeat(Math.min(lead.length(), 20)));
            }
            line.append(piece).append(each.hasNext() ? separator + " " : "");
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
