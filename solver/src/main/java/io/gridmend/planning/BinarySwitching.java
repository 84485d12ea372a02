package io.gridmend.planning;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ojalgo.optimisation.Variable;

/**
 * Switches as binaries, with big-M rows, and radiality (2-6): the closed lines are as many as the buses that don't lead,
 * and carry one unit of a notional good from the leads to each of those buses.
 */
final class BinarySwitching implements Switching {
    private final Program program;
    private final Subproblem problem;
    private final Sum[] closed;

    BinarySwitching(Program program, Subproblem problem) {
        this.program = program;
        this.problem = problem;
        closed = new Sum[problem.lines()];
        double price = problem.costs().switchOperation();
        for (int l = 0; l < closed.length; l++) {
            closed[l] = isChoice(l) ? Sum.of(program.binary(problem.wasClosed(l) ? -price : price)) : Sum.of(1);
            program.addCost(isChoice(l) && problem.wasClosed(l) ? price : 0);
        }
        writeRadiality();
    }

    private void writeRadiality() {
        int followers = problem.buses() - problem.region().leads().size();
        Sum count = new Sum();
        Sum[] received = Stream.generate(Sum::new).limit(problem.buses()).toArray(Sum[]::new);
        for (int l = 0; l < closed.length; l++) {
            count.add(1, closed[l]);
            Variable carried = program.variable(-followers, followers);
            if (isChoice(l)) {
                zeroWhenOpen(l, carried);
            }
            received[problem.to(l)].add(1, carried);
            received[problem.from(l)].add(-1, carried);
        }
        program.equal(count, followers);
        IntStream.range(0, received.length).filter(b -> !problem.isLead(b)).forEach(b -> program.equal(received[b], 1));
    }

    void hold(BitSet closedLines) {
        IntStream.range(0, closed.length)
                .filter(this::isChoice)
                .forEach(l -> program.equal(closed[l], closedLines.get(l) ? 1 : 0));
    }

    BitSet closedLines(double[] values) {
        BitSet lines = new BitSet();
        IntStream.range(0, closed.length)
                .filter(l -> closed[l].at(values) > 0.5)
                .forEach(lines::set);
        return lines;
    }

    @Override
    public boolean isChoice(int line) {
        return problem.isFree(line);
    }

    @Override
    public Sum closed(int line) {
        return closed[line];
    }

    @Override
    public void zeroWhenOpen(int line, Variable variable) {
        gate(variable, closed[line]);
    }

    @Override
    public void zeroWhenClosed(int line, Variable variable) {
        gate(variable, Sum.of(1).add(-1, closed[line]));
    }

    private void gate(Variable variable, Sum allowed) {
        double most = variable.getUpperLimit().doubleValue();
        program.atMost(Sum.of(variable).add(-most, allowed), 0);
        if (variable.getLowerLimit().signum() < 0) {
            program.atMost(new Sum().add(-1, variable).add(-most, allowed), 0);
        }
    }
}
