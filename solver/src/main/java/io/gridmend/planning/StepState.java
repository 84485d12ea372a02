package io.gridmend.planning;

/** A region's powers and voltages at one step, by index, with the signs of a plan. */
final class StepState {
    final double[] deviceKw;
    final double[] deviceKvar;
    final double[] lineKw;
    final double[] lineKvar;
    final double[] voltagePu;

    StepState(Subproblem problem) {
        deviceKw = new double[problem.devices()];
        deviceKvar = new double[problem.devices()];
        lineKw = new double[problem.lines()];
        lineKvar = new double[problem.lines()];
        voltagePu = new double[problem.buses()];
    }

    /** A copy of the active power alone, for another choice of kvar. */
    StepState withSameKw(Subproblem problem) {
        StepState copy = new StepState(problem);
        System.arraycopy(deviceKw, 0, copy.deviceKw, 0, deviceKw.length);
        System.arraycopy(lineKw, 0, copy.lineKw, 0, lineKw.length);
        return copy;
    }
}
