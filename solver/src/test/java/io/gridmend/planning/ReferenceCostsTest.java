package io.gridmend.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Status;
import io.gridmend.study.InvalidInputException;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each engine against the optima of an independent implementation of the model. */
class ReferenceCostsTest {
    static Stream<Arguments> rows() throws IOException {
        return Stream.of(
                        Cases.references("samples/expected.csv").map(row -> Arguments.of(Engine.AUTO, row)),
                        Cases.references("bench/expected.csv").map(row -> Arguments.of(Engine.AUTO, row)),
                        Cases.references("cases/expected.csv")
                                .flatMap(
                                        row -> Arrays.stream(Engine.values()).map(engine -> Arguments.of(engine, row))))
                .flatMap(rows -> rows);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void meetsTheReference(Engine engine, Cases.Reference row) {
        Supplier<Plan> solve =
                () -> Planner.plan(row.event(), SolveOptions.DEFAULT.withEngine(engine), SolveListener.NONE);
        if (row.expected().equals("loop")) {
            assertThatThrownBy(solve::get)
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContainingAll("loop", "\"A-B\"");
        } else if (row.expected().equals("infeasible")) {
            assertThat(solve.get().status()).isEqualTo(Status.INFEASIBLE);
        } else {
            Plan plan = solve.get();
            double expected = Double.parseDouble(row.expected());
            assertThat(plan.status()).isEqualTo(Status.OPTIMAL);
            Solution solution = plan.solution().orElseThrow();
            assertThat(solution.gap()).isBetween(0.0, 1e-4);
            assertThat(solution.windows().get(0).cost()).isCloseTo(expected, within(0.01 + 2e-4 * expected));
        }
    }
}
