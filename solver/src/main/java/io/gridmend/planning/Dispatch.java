package io.gridmend.planning;

import java.util.BitSet;
import java.util.List;

/**
 * A valid plan for a subproblem. Nothing in it changes once it is made.
 *
 * @param closed the closed lines
 * @param cost switch operations included
 * @param untidy the steps whose kvar is whatever a solver left, and may circulate
 */
record Dispatch(BitSet closed, double cost, List<StepState> steps, BitSet untidy) {}
