package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.network.Line;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** A trainee's topology, dispatched at its best, beside the solver's plan. Each row is a measure, the trainee's figure and the solver's. */
record Score(String verdict, List<List<String>> rows) {
    static Score of(Answer trainee, int moves, Answer solver) {
        long operations = solver.briefing().order().stream()
                .filter(step -> step.element() instanceof Line line
                        && (solver.event().isOut(line)
                                || !solver.event().scenario().hold().containsKey(line.id())))
                .count();
        BiFunction<String, Function<Answer, String>, List<String>> row =
                (name, figure) -> List.of(name, figure.apply(trainee), figure.apply(solver));
        return new Score(
                verdict(trainee, moves, solver, operations),
                List.of(
                        row.apply(
                                "Critical served",
                                answer -> Headline.of(answer).critical().text()),
                        row.apply("Unserved kWh", answer -> Amounts.shortfall(answer.unservedKwh())),
                        row.apply(
                                "Cost",
                                answer -> Amounts.cost(answer.solution().cost().total())),
                        List.of("Operations", Integer.toString(moves), Long.toString(operations)),
                        row.apply("AC check", answer -> answer.ac().passes() ? "Passed" : "Failed")));
    }

    private static String verdict(Answer trainee, int moves, Answer solver, long operations) {
        double own = trainee.solution().cost().total();
        double best = solver.solution().cost().total();
        double criticalKwh =
                trainee.service(true).unservedKwh() - solver.service(true).unservedKwh();
        String proof =
                trainee.isProved() && solver.isProved() ? "" : " One of the two plans is not proved the cheapest.";
        if (Math.abs(own - best) <= 0.005 + 2e-4 * best) {
            return "As good as the solver's plan"
                    + (moves > operations
                            ? ", with " + Amounts.count(moves - operations, "operation", "operations") + " more."
                            : ".")
                    + proof;
        }
        if (own < best) {
            return "Cheaper than the solver's plan, which must keep together whatever it can join and sees only one window ahead."
                    + proof;
        }
        return "Yours costs " + Amounts.cost(own - best) + " more"
                + (criticalKwh > 0.05 ? ", and critical loads lose " + Amounts.kwh(criticalKwh) + " more." : ".")
                + proof;
    }
}
