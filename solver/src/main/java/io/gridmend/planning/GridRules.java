package io.gridmend.planning;

import io.gridmend.network.Grid;

/** Grid connections: -maxExportKw &le; p &le; maxImportKw. Import is paid for, and export earns nothing. */
final class GridRules {
    private GridRules() {}

    /** Returns the import at each step. */
    static Sum[] write(Program program, Subproblem problem, Grid grid) {
        Sum[] kw = new Sum[problem.steps()];
        for (int t = 0; t < kw.length; t++) {
            double most = problem.mostFlowKw(t);
            double mostImport = Math.min(most, grid.maxImportKw());
            // Only an AC check's margin makes the export limit negative.
            kw[t] = Sum.of(program.variable(
                    Math.min(mostImport, Math.max(0, -grid.maxExportKw())),
                    mostImport,
                    grid.pricePerKwh() * problem.stepHours()));
            if (grid.maxExportKw() > 0) {
                kw[t].add(-1, program.variable(0, Math.min(most, grid.maxExportKw())));
            }
        }
        return kw;
    }
}
