package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.ojalgo.optimisation.Variable;

/** What the search assumes of each LP solver. */
class LpSolverTest {
    static Stream<Named<LpSolver.Factory>> solvers() {
        return Stream.of(Named.of("GLOP", NativeLp::new), Named.of("ojAlgo", OjAlgoLp::new));
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void followsAProgramAsItGrowsAndItsBoundsMove(LpSolver.Factory solvers) {
        Program program = new Program();
        Variable cheap = program.variable(0, 4, 1);
        Variable dear = program.variable(0, 10, 3);
        program.addCost(100);
        program.equal(Sum.of(cheap).add(1, dear), 6);
        try (LpSolver solver = solvers.following(program)) {
            assertSolves(solver, 110, 4, 2);
            program.between(-5, Sum.of(cheap).add(-1, dear), 0);
            assertSolves(solver, 112, 3, 3);
            program.setBounds(dear, BigDecimal.ZERO, BigDecimal.ZERO);
            assertThat(solver.solve(Double.POSITIVE_INFINITY, () -> false).bound())
                    .isInfinite()
                    .isPositive();
            program.setBounds(dear, BigDecimal.valueOf(5), BigDecimal.TEN);
            assertThat(solver.solve(111, () -> false).bound()).isBetween(111.0, 116.000001);
            assertSolves(solver, 116, 1, 5);
        }
    }

    @Test
    void ojAlgoClaimsNoBoundThatItHasNotProvedWhenItIsStopped() {
        Program program = new Program();
        program.equal(Sum.of(program.variable(0, 4, 1)).add(1, program.variable(0, 10, 3)), 6);
        Thread.currentThread().interrupt();
        LpSolver.Result result = new OjAlgoLp(program).solve(Double.POSITIVE_INFINITY, () -> true);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.isSolved()).isFalse();
        assertThat(result.bound()).isLessThanOrEqualTo(10);
    }

    @Test
    void clpCanStandInForGlop() {
        Program program = new Program();
        program.equal(Sum.of(program.variable(0, 4, 1)).add(1, program.variable(0, 10, 3)), 6);
        try (NativeLp solver = new NativeLp(program)) {
            assertThat(solver.solveByClp(() -> false)).isEqualTo(new LpSolver.Result(10, 10));
            assertThat(solver.values()).containsExactly(4, 2);
        }
    }

    private static void assertSolves(LpSolver solver, double cost, double... values) {
        LpSolver.Result result = solver.solve(cost + 1, () -> false);
        assertThat(new double[] {result.bound(), result.cost()})
                .containsExactly(new double[] {cost, cost}, within(1e-7));
        assertThat(solver.values()).containsExactly(values, within(1e-7));
    }
}
