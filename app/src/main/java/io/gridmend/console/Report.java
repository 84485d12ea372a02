package io.gridmend.console;

import io.gridmend.briefing.Briefing;
import io.gridmend.console.charts.ReportCharts;
import io.gridmend.console.diagram.BusPositions;
import io.gridmend.console.diagram.DiagramSheet;
import io.gridmend.console.picture.Theme;
import io.gridmend.console.reading.Amounts;
import io.gridmend.console.reading.Situation;
import io.gridmend.files.WholeFile;
import io.gridmend.network.Position;
import io.gridmend.plan.Cost;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Plan;
import io.gridmend.powerflow.AcResult;
import io.gridmend.study.Event;
import io.gridmend.study.Horizon;
import io.gridmend.study.Isolation;
import io.gridmend.study.Numbers;
import io.gridmend.study.Scenario;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One printable HTML file that needs nothing else to show, and no display to make. */
public final class Report {
    private static final int MOST_ROWS = 300;

    private final Briefing briefing;
    private final Event event;
    private final Html page = new Html();

    private Report(Briefing briefing) {
        this.briefing = briefing;
        this.event = briefing.event();
    }

    /**
     * Writes the report, with the buses where the case puts them.
     *
     * @throws InvalidInputException if the file can't be written
     */
    public static void write(Briefing briefing, Path file) {
        write(briefing, BusPositions.of(briefing.event().network()), file);
    }

    static void write(Briefing briefing, Map<String, Position> positions, Path file) {
        String html = new Report(briefing).compose(positions);
        WholeFile.write(file, out -> out.write(html.getBytes(StandardCharsets.UTF_8)));
    }

    private String compose(Map<String, Position> positions) {
        Plan plan = briefing.plan();
        Optional<Answer> answer = plan.solution().map(solution -> new Answer(briefing));
        Situation situation = plan.solution()
                .map(solution -> Situation.planned(event, solution))
                .orElseGet(() -> Situation.unplanned(event));
        String scenario = event.scenario().name().isEmpty()
                ? event.scenario().id()
                : event.scenario().name();
        page.text("p", "kicker", "gridmend restoration plan · advisory only");
        page.text("h1", "", event.source().name());
        page.text("p", "lead", scenario);
        answer.ifPresentOrElse(this::headline, this::noPlan);
        eventTable();
        page.text("h2", "", "Network");
        String caption = answer.map(Answer::proof).orElse("No plan");
        page.picture(DiagramSheet.of(
                positions,
                situation.at(0),
                Theme.LIGHT,
                caption + " · " + situation.at(0).period()));
        if (answer.isPresent()) {
            order();
            acCheck();
            reasons();
            cost(answer.get().solution().cost());
            page.text("h2", "", "Charts");
            ReportCharts.of(situation, caption).forEach(page::picture);
        }
        page.text(
                "p",
                "footer",
                "Solved by " + plan.engine() + " in " + Amounts.fixed(plan.solveSeconds(), 2)
                        + " s. The network is taken as balanced, and the plan has not been checked against protection settings or stability.");
        return page.document(event.source().name() + ": " + scenario);
    }

    private void headline(Answer answer) {
        AcResult ac = answer.ac();
        page.text(
                "p",
                answer.isProved() && ac.passes() ? "verdict" : "verdict caution",
                (answer.proof() + ". " + ac.verdict() + ". " + answer.plan().message()).strip());
        Headline headline = Headline.of(answer);
        page.table(
                "tiles",
                List.of("Critical energy served", "Interruptible energy served"),
                List.of(List.of(
                        headline.critical().text(), headline.interruptible().text())));
        page.table(
                "facts",
                List.of(),
                headline.facts().stream()
                        .map(fact -> List.of(fact.name(), fact.value()))
                        .toList());
    }

    private void noPlan() {
        Problem problem = Problem.of(briefing.plan());
        page.text(
                "p",
                "verdict alarm",
                (problem.title() + ". " + problem.reason() + " " + briefing.remedyInWords()).strip());
    }

    private void eventTable() {
        Scenario scenario = event.scenario();
        Horizon horizon = event.horizon();
        Map<String, String> rows = new LinkedHashMap<>();
        rows.put("Out", scenario.outages().isEmpty() ? "Nothing" : String.join(", ", scenario.outages()));
        rows.put("Isolation", scenario.isolation() == Isolation.ZONE ? "The faulted zone" : "The faulted line");
        rows.put("Switches unavailable", String.join(", ", scenario.unavailableSwitches()));
        rows.put("Held", joined(scenario.hold(), position -> position.name().toLowerCase(Locale.ROOT)));
        rows.put("Scaled", joined(scenario.scale(), Amounts::percent));
        rows.put("Initial SOC", joined(scenario.initialSoc(), Amounts::percent));
        scenario.socFairness().ifPresent(spread -> rows.put("SOC fairness", Amounts.percent(spread)));
        rows.put(
                "Horizon",
                Amounts.hours(horizon.hours()) + " from " + event.timeOf(0) + ", in steps of "
                        + Numbers.plain(horizon.stepMinutes()) + " min and "
                        + Amounts.count(horizon.windows(), "window", "windows"));
        page.text("h2", "", "Event");
        page.table(
                "facts",
                List.of(),
                rows.entrySet().stream()
                        .filter(row -> !row.getValue().isEmpty())
                        .map(row -> List.of(row.getKey(), row.getValue()))
                        .toList());
    }

    private void order() {
        page.text("h2", "", "Switching order");
        if (briefing.order().isEmpty()) {
            page.text("p", "", "Leave every switch as it stands.");
        }
        page.table(
                "",
                List.of("Step", "Due", "Do", "Result", "Done by"),
                briefing.order().stream()
                        .map(step -> List.of(
                                Integer.toString(step.number()),
                                event.timeOf(step.step()),
                                step.instruction(),
                                step.outcome(),
                                ""))
                        .toList());
    }

    private void acCheck() {
        AcResult ac = briefing.ac().orElseThrow();
        page.text("h2", "", ac.verdict());
        page.text("p", "", (ac.figures() + " " + briefing.priceOfSafety().orElse("")).strip());
        List<String> findings = ac.findings(event);
        page.table(
                "", List.of(), findings.stream().limit(MOST_ROWS).map(List::of).toList());
        if (findings.size() > MOST_ROWS) {
            page.text("p", "", "And " + (findings.size() - MOST_ROWS) + " more.");
        }
    }

    private void reasons() {
        page.text("h2", "", "Why loads go short");
        if (briefing.shortfalls().isEmpty()) {
            page.text("p", "", "Every load is served in full.");
        }
        briefing.shortfallsByReason().forEach((reason, shortfalls) -> {
            page.text("h3", "", reason.text());
            page.table(
                    "figures",
                    List.of("Load", "Class", "First short", "Unserved kWh"),
                    shortfalls.stream()
                            .map(each -> List.of(
                                    each.load().id(),
                                    each.load().critical() ? "Critical" : "Interruptible",
                                    event.timeOf(each.firstStep()),
                                    Amounts.shortfall(each.kwh())))
                            .toList());
        });
    }

    private void cost(Cost cost) {
        page.text("h2", "", "Cost");
        page.table(
                "facts figures",
                List.of(),
                Stream.concat(
                                Arrays.stream(CostTerm.values())
                                        .filter(term -> cost.of(term) >= 0.005)
                                        .map(term -> List.of(term.title(), Amounts.cost(cost.of(term)))),
                                Stream.of(List.of("Total", Amounts.cost(cost.total()))))
                        .toList());
    }

    private static <T> String joined(Map<String, T> values, Function<T, String> shown) {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + " " + shown.apply(entry.getValue()))
                .collect(Collectors.joining(", "));
    }
}
