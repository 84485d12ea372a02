package io.gridmend.planning;

import io.gridmend.topology.LineState;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ojalgo.optimisation.Variable;

/**
 * Switches as bounds that a search moves. An undecided line may carry power and yet needn't keep its voltage rule, so
 * the program is a relaxation of every way to decide it.
 */
final class BoundSwitching implements Switching {
    private record Gated(int line, LineState zeroWhen, Variable variable, BigDecimal least, BigDecimal most) {}

    private final Program program;
    private final Positions root;
    private final List<Gated> gated = new ArrayList<>();
    private final Map<Integer, Sum> closed = new HashMap<>();
    private final BitSet zeroed = new BitSet();

    /** Lines that are closed in {@code root} are closed for good. */
    BoundSwitching(Program program, Positions root) {
        this.program = program;
        this.root = root;
    }

    /** Call it again after the program has grown. */
    void apply(Positions positions) {
        for (int i = 0; i < gated.size(); i++) {
            Gated each = gated.get(i);
            boolean zero = positions.of(each.line()) == each.zeroWhen();
            if (zero != zeroed.get(i)) {
                zeroed.set(i, zero);
                program.setBounds(
                        each.variable(), zero ? BigDecimal.ZERO : each.least(), zero ? BigDecimal.ZERO : each.most());
            }
        }
    }

    @Override
    public boolean isChoice(int line) {
        return root.of(line) != LineState.CLOSED;
    }

    @Override
    public Sum closed(int line) {
        if (!isChoice(line)) {
            return Sum.of(1);
        }
        return closed.computeIfAbsent(line, key -> {
            Variable closedPart = program.variable(0, 1);
            Variable openPart = program.variable(0, 1);
            zeroWhenOpen(line, closedPart);
            zeroWhenClosed(line, openPart);
            program.equal(Sum.of(closedPart).add(1, openPart), 1);
            return Sum.of(closedPart);
        });
    }

    @Override
    public void zeroWhenOpen(int line, Variable variable) {
        gate(line, LineState.OPEN, variable);
    }

    @Override
    public void zeroWhenClosed(int line, Variable variable) {
        gate(line, LineState.CLOSED, variable);
    }

    private void gate(int line, LineState zeroWhen, Variable variable) {
        gated.add(new Gated(line, zeroWhen, variable, variable.getLowerLimit(), variable.getUpperLimit()));
    }
}
