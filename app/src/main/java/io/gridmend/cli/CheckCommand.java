package io.gridmend.cli;

import io.gridmend.audit.Audit;
import io.gridmend.files.CaseFile;
import io.gridmend.files.PlanFile;
import io.gridmend.network.Network;
import io.gridmend.plan.Plan;
import io.gridmend.study.Case;
import io.gridmend.study.Event;
import io.gridmend.study.InvalidInputException;
import io.gridmend.study.Scenario;
import io.gridmend.topology.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code gridmend check}. */
@Command(name = "check", description = "Validate a case, or audit a plan against it.")
final class CheckCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Parameters(index = "0", paramLabel = "CASE", description = "The case file.")
    private Path caseFile = Path.of("");

    @Parameters(index = "1", arity = "0..1", paramLabel = "PLAN.json", description = "A plan to audit.")
    private Optional<Path> planFile = Optional.empty();

    CheckCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        Case subject = CaseFile.read(caseFile, terminal::warning);
        return planFile.map(file -> audit(subject, file)).orElseGet(() -> validate(subject));
    }

    /** Reading has checked all but the loops, which depend on the scenario. */
    private int validate(Case subject) {
        List<String> faults = new ArrayList<>();
        for (Scenario scenario : subject.scenarios()) {
            faultsUnder(subject, scenario).forEach(fault -> faults.add("scenario \"" + scenario.id() + "\": " + fault));
        }
        List<String> withNothingFailed = faultsUnder(subject, Scenario.BASE);
        if (subject.scenarios().isEmpty()) {
            faults.addAll(withNothingFailed);
        }
        if (!faults.isEmpty()) {
            throw new InvalidInputException(faults).in(caseFile);
        }
        withNothingFailed.forEach(
                fault -> terminal.warning(caseFile + ": it can't be solved without a scenario: " + fault));
        Network network = subject.network();
        terminal.result(caseFile + " is a valid case. Buses: " + network.buses().size() + ". Lines: "
                + network.lines().size()
                + ". Devices: " + network.devices().size() + ". Scenarios: "
                + (subject.scenarios().isEmpty()
                        ? "none"
                        : subject.scenarios().stream().map(Scenario::id).collect(Collectors.joining(", ")))
                + ".");
        return Gridmend.DONE;
    }

    private static List<String> faultsUnder(Case subject, Scenario scenario) {
        try {
            Topology.of(Event.of(subject, scenario));
            return List.of();
        } catch (InvalidInputException invalid) {
            return invalid.faults();
        }
    }

    private int audit(Case subject, Path file) {
        Plan plan = PlanFile.read(file, terminal::warning);
        if (!plan.caseName().equals(subject.name())) {
            terminal.warning(
                    "the plan was made for \"" + plan.caseName() + "\", but this case is \"" + subject.name() + "\"");
        }
        List<String> broken;
        try {
            broken = Audit.of(Event.of(subject, plan.scenario()), plan).stream()
                    .map(violation -> violation.rule().name().toLowerCase(Locale.ROOT) + ": " + violation.message())
                    .toList();
        } catch (InvalidInputException misfit) {
            broken = misfit.faults();
        }
        if (broken.isEmpty()) {
            terminal.result(String.format(
                    Locale.ROOT,
                    "%s passes the audit: it keeps every rule and costs %,.2f.",
                    file,
                    plan.solution().orElseThrow().cost().total()));
            return Gridmend.DONE;
        }
        terminal.result(file + " fails the audit:");
        terminal.results(broken.stream().map(line -> "  " + line).toList());
        return Gridmend.FAILED;
    }
}
