package io.gridmend.planning;

import io.gridmend.network.Line;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Variable;

/** Voltage (24-26): within limits, and on a closed line v_to = ratio x (v_from - (r p + x q) / (1000 kv^2)). */
final class VoltageRules {
    private final Program program;
    private final Subproblem problem;
    private final double scale;
    private final Sum[] voltage;

    /** Writes one step's voltages. Each is held as a scaled deviation from 1 pu, to bring r and x near 1. */
    VoltageRules(Program program, Subproblem problem, double tolerancePu) {
        this.program = program;
        this.problem = problem;
        double meanDrop = IntStream.range(0, problem.lines())
                .mapToDouble(
                        l -> (problem.line(l).rOhm() + Math.abs(problem.line(l).xOhm())) * problem.dropPerOhmKw(l))
                .average()
                .orElse(0);
        scale = Math.rint(Math.max(1e2, Math.min(1e6, 1 / meanDrop)));
        voltage = new Sum[problem.buses()];
        for (int b = 0; b < voltage.length; b++) {
            voltage[b] = problem.isLead(b)
                    ? Sum.of(problem.leastVoltage(b))
                    : Sum.of(1)
                            .add(
                                    1 / scale,
                                    program.variable(
                                            (problem.leastVoltage(b) - tolerancePu - 1) * scale,
                                            (problem.mostVoltage(b) + tolerancePu - 1) * scale));
        }
    }

    Sum voltage(int b) {
        return voltage[b];
    }

    void writeDrop(int l, Sum kw, Sum kvar, Switching switching) {
        Line line = problem.line(l);
        int from = problem.from(l);
        int to = problem.to(l);
        double perOhmKw = scale * line.ratio() * problem.dropPerOhmKw(l);
        Sum mismatch = new Sum()
                .add(scale, voltage[to])
                .add(-scale * line.ratio(), voltage[from])
                .add(perOhmKw * line.rOhm(), kw)
                .add(perOhmKw * line.xOhm(), kvar);
        if (switching.isChoice(l)) {
            double most = scale
                    * Math.max(
                            problem.mostVoltage(to) - line.ratio() * problem.leastVoltage(from),
                            line.ratio() * problem.mostVoltage(from) - problem.leastVoltage(to));
            Variable acrossSwitch = program.variable(-most, most);
            switching.zeroWhenClosed(l, acrossSwitch);
            mismatch.add(-1, acrossSwitch);
        }
        program.equal(mismatch, 0);
    }
}
