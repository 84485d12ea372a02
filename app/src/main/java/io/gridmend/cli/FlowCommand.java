package io.gridmend.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.gridmend.audit.Audit;
import io.gridmend.audit.Violation;
import io.gridmend.files.CaseFile;
import io.gridmend.files.PlanFile;
import io.gridmend.plan.Plan;
import io.gridmend.powerflow.AcCheck;
import io.gridmend.powerflow.AcResult;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Scenario;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code gridmend flow}. */
@Command(name = "flow", description = "Run the AC power flow of a plan, or of a case as it normally stands.")
final class FlowCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(paramLabel = "CASE", description = "The case file.")
    private Path caseFile = Path.of("");

    @Option(
            names = "--plan",
            paramLabel = "PLAN.json",
            description = "Check every step of this plan. With none: the first step, with all load served.")
    private Optional<Path> planFile = Optional.empty();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    FlowCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Case subject = CaseFile.read(caseFile, terminal::warning);
        if (planFile.isEmpty()) {
            AcResult result = InvalidInputException.naming(caseFile, () -> AcCheck.ofNormal(subject));
            print(Event.of(subject, Scenario.BASE), result);
            return result.converged() ? Gridmend.DONE : Gridmend.FAILED;
        }
        Path file = planFile.get();
        Plan plan = PlanFile.read(file, terminal::warning);
        Event event = InvalidInputException.naming(file, () -> Event.of(subject, plan.scenario()));
        List<Violation> broken = Audit.of(event, plan);
        if (!broken.isEmpty()) {
            terminal.error(file + " fails the audit, so its flow would mean nothing: "
                    + broken.get(0).message());
            return Gridmend.FAILED;
        }
        AcResult result = AcCheck.of(event, plan.solution().orElseThrow());
        print(event, result);
        return result.passes() ? Gridmend.DONE : Gridmend.FAILED;
    }

    private void print(Event event, AcResult result) {
        if (json) {
            terminal.result(toJson(event, result).toString());
            return;
        }
        terminal.result(result.verdict());
        if (!Double.isNaN(result.minVoltagePu())) {
            terminal.result(String.format(
                    Locale.ROOT,
                    "  Losses           %,.3f kW%s",
                    result.lossKw(),
                    planFile.isPresent() ? " on average" : ""));
            terminal.result(String.format(
                    Locale.ROOT, "  Voltages         %.5f to %.5f pu", result.minVoltagePu(), result.maxVoltagePu()));
        }
        if (!Double.isNaN(result.voltageErrorPu())) {
            terminal.result(String.format(Locale.ROOT, "  Linear error     up to %.5f pu", result.voltageErrorPu()));
        }
        if (result.maxLoadingPercent() > 0) {
            terminal.result(String.format(Locale.ROOT, "  Highest loading  %.1f%%", result.maxLoadingPercent()));
        }
        terminal.results(
                result.findings(event).stream().map(line -> "  " + line).toList());
    }

    private static ObjectNode toJson(Event event, AcResult result) {
        ObjectNode out = JsonNodeFactory.instance.objectNode().put("converged", result.converged());
        BiConsumer<String, Double> figure = (key, value) -> out.put(key, value.isNaN() ? null : value);
        figure.accept("lossKw", result.lossKw());
        figure.accept("minVoltagePu", result.minVoltagePu());
        figure.accept("maxVoltagePu", result.maxVoltagePu());
        figure.accept("maxLoadingPercent", result.maxLoadingPercent());
        figure.accept("maxVoltageErrorPu", result.voltageErrorPu());
        ArrayNode violations = out.putArray("violations");
        result.violations()
                .forEach(violation -> violations
                        .addObject()
                        .put("limit", violation.limit().key())
                        .put("element", violation.element().id())
                        .put("step", violation.step())
                        .put("steps", violation.steps())
                        .put("value", violation.value())
                        .put("bound", violation.bound())
                        .put("message", violation.describe(event)));
        result.failures().forEach(out.putArray("failures")::add);
        return out;
    }
}
