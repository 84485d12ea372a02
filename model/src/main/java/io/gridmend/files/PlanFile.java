package io.gridmend.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridmend.network.Kind;
import io.gridmend.plan.Cost;
import io.gridmend.plan.CostTerm;
import io.gridmend.plan.Feedback;
import io.gridmend.plan.Limit;
import io.gridmend.plan.Plan;
import io.gridmend.plan.Quantity;
import io.gridmend.plan.Schedule;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.plan.Window;
import io.gridmend.study.Faults;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Series;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads and writes {@code gridmend-plan/1}. */
public final class PlanFile {
    private static final String FORMAT = "gridmend-plan/1";

    /** A plan is far larger than its case, and any that was written must read back. */
    private static final int MOST_MEGABYTES = 1024;

    private PlanFile() {}

    /**
     * Reads a plan. Only an audit tells whether it keeps the rules.
     *
     * @throws InvalidInputException with every fault found, each naming the file
     */
    public static Plan read(Path file, Consumer<String> warnings) {
        return InvalidInputException.naming(file, () -> {
            String text = TextFile.read(file, MOST_MEGABYTES, warning -> warnings.accept(file + ": " + warning));
            Faults faults = new Faults();
            Plan plan = new Fields(Json.parse(text, FORMAT), "", faults).read(PlanFile::readPlan);
            faults.throwIfAny();
            return plan;
        });
    }

    /**
     * Writes a plan. One with no solution has its status and message, but no gap, cost, windows or series.
     *
     * @throws InvalidInputException if the file can't be written
     */
    public static void write(Plan plan, Path file) {
        Entries out = new Entries()
                .text("format", FORMAT)
                .text("case", plan.caseName())
                .child("scenario", ScenarioJson.write(plan.scenario()))
                .text("status", plan.status().key())
                .text("message", plan.message(), "")
                .text("engine", plan.engine())
                .number("solveSeconds", plan.solveSeconds())
                .number("stepMinutes", plan.stepMinutes())
                .number("steps", plan.steps());
        plan.solution().ifPresent(solution -> writeSolution(solution, out));
        Json.write(file, out.node());
    }

    private static Plan readPlan(Fields in) {
        in.text("format");
        in.optionalText("$schema");
        in.require("status", "text");
        in.require("scenario", "an object, in { }");
        Optional<Status> stated = in.choice("status", List.of(Status.values()), Status::key);
        Status status = stated.orElse(in.has("windows") ? Status.FEASIBLE : Status.NO_PLAN);
        return new Plan(
                in.text("case"),
                in.object("scenario", ScenarioJson::read),
                status,
                in.optionalText("message").orElse(""),
                in.text("engine"),
                in.number("solveSeconds"),
                in.number("stepMinutes"),
                in.count("steps"),
                status.hasSolution() ? Optional.of(readSolution(in)) : Optional.empty());
    }

    private static Solution readSolution(Fields in) {
        Cost cost = in.object("cost", terms -> {
            Map<CostTerm, Double> amounts = new EnumMap<>(CostTerm.class);
            Arrays.stream(CostTerm.values()).forEach(term -> amounts.put(term, terms.number(term.key())));
            return new Cost(terms.number("total"), amounts);
        });
        List<Window> windows = in.list(
                "windows",
                "window",
                window -> new Window(
                        window.count("firstStep"),
                        window.count("steps"),
                        window.number("cost"),
                        window.ids("closedLines"),
                        window.ids("deadBuses")));
        Map<Schedule.Key, Series> series = new LinkedHashMap<>();
        for (Kind kind : Kind.values()) {
            in.map(kind.key(), (elements, id) -> elements.object(id, element -> readSeries(element, kind, id)))
                    .values()
                    .forEach(series::putAll);
        }
        return new Solution(
                in.number("gap"),
                cost,
                windows,
                new Schedule(series),
                in.has("acSafe") ? in.object("acSafe", PlanFile::readFeedback) : Feedback.NONE);
    }

    private static Feedback readFeedback(Fields in) {
        return new Feedback(
                in.count("rounds"),
                in.number("costBefore"),
                in.map(
                        "losses",
                        (buses, id) ->
                                buses.object(id, loss -> new Feedback.Loss(loss.series("kw"), loss.series("kvar")))),
                in.list("margins", "margin", margin -> {
                    margin.require("limit", "the name of a limit");
                    return new Feedback.Margin(
                            margin.choice("limit", List.of(Limit.values()), Limit::key)
                                    .orElse(Limit.RATING),
                            margin.optionalText("element").orElse(""),
                            margin.number("by"));
                }));
    }

    private static ObjectNode writeFeedback(Feedback feedback) {
        Entries losses = new Entries();
        feedback.losses()
                .forEach((bus, loss) -> losses.child(
                        bus,
                        new Entries()
                                .child("kw", Json.numbers(loss.kw()))
                                .child("kvar", Json.numbers(loss.kvar()))
                                .node()));
        ObjectNode node = new Entries()
                .number("rounds", feedback.rounds())
                .number("costBefore", feedback.costBefore())
                .child("losses", losses.node())
                .node();
        feedback.margins()
                .forEach(margin -> node.withArrayProperty("margins")
                        .add(new Entries()
                                .text("limit", margin.limit().key())
                                .text("element", margin.element(), "")
                                .number("by", margin.by())
                                .node()));
        return node;
    }

    private static Map<Schedule.Key, Series> readSeries(Fields in, Kind kind, String id) {
        Map<Schedule.Key, Series> series = new LinkedHashMap<>();
        Quantity.of(kind)
                .forEach(quantity -> series.put(new Schedule.Key(kind, id, quantity), in.series(quantity.key())));
        return series;
    }

    private static void writeSolution(Solution solution, Entries out) {
        Entries cost = new Entries().number("total", solution.cost().total());
        Arrays.stream(CostTerm.values())
                .forEach(term -> cost.number(term.key(), solution.cost().of(term)));
        ObjectNode document =
                out.number("gap", solution.gap()).child("cost", cost.node()).node();
        if (!solution.feedback().equals(Feedback.NONE)) {
            document.set("acSafe", writeFeedback(solution.feedback()));
        }
        for (Window window : solution.windows()) {
            ObjectNode node = new Entries()
                    .number("firstStep", window.firstStep())
                    .number("steps", window.steps())
                    .number("cost", window.cost())
                    .node();
            node.set("closedLines", Json.texts(window.closedLines()));
            node.set("deadBuses", Json.texts(window.deadBuses()));
            document.withArrayProperty("windows").add(node);
        }
        Arrays.stream(Kind.values()).forEach(kind -> document.putObject(kind.key()));
        solution.schedule()
                .series()
                .forEach((key, series) -> document.withObjectProperty(key.kind().key())
                        .withObjectProperty(key.id())
                        .set(key.quantity().key(), Json.numbers(series)));
    }
}
