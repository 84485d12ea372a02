package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.console.charts.Curve;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareViewModelTest {
    @TempDir
    Path folder;

    private Desk desk;
    private CompareViewModel compare;

    @BeforeEach
    void openTown() {
        desk = new Desk(folder);
        desk.finishWork();
        compare = desk.console.compare();
    }

    @Test
    void runningAllGivesARowForEachScenarioEvenOneWithNoPlan() {
        compare.runAll();
        desk.work.remove().run();
        assertThat(compare.run().get()).contains(new CompareViewModel.Run(1, 3, "cut_off"));
        desk.finishWork();
        assertThat(compare.rows()).extracting(Comparison::name).containsExactly("storm", "cut_off", "loop");
        assertThat(compare.rows().get(2).status()).contains("loop");
        assertThat(compare.rows().get(2).figure(Comparison.Column.COST, Optional.empty()))
                .isNaN();
        assertThat(compare.figure().curves()).extracting(Curve::name).containsExactly("storm", "cut_off");

        Comparison cutOff = compare.rows().get(1);
        assertThat(cutOff.figure(Comparison.Column.SHED, Optional.empty())).isCloseTo(440, within(1e-6));
        assertThat(cutOff.figure(Comparison.Column.SHED, Optional.of("D"))).isCloseTo(40, within(1e-6));
        assertThat(cutOff.figure(Comparison.Column.SOLAR, Optional.empty())).isCloseTo(40, within(1e-6));
        assertThat(cutOff.figure(Comparison.Column.CURTAILED, Optional.empty())).isCloseTo(40, within(1e-6));
    }

    @Test
    void netChargeIsNegativeForABatteryThatRunsDown() {
        desk.console.pinPlan();
        // From 50% to 20% of 100 kWh, of which 95% reaches the terminals.
        assertThat(compare.rows().get(0).figure(Comparison.Column.NET_CHARGE, Optional.empty()))
                .isCloseTo(-28.5, within(1e-3));
    }

    @Test
    void stoppingKeepsFinishedRowsAndAddsNoMore() {
        compare.runAll();
        desk.work.remove().run();
        compare.cancel();
        desk.finishWork();
        assertThat(compare.rows()).extracting(Comparison::name).containsExactly("storm");
        assertThat(compare.run().get()).isEmpty();
    }

    @Test
    void aPinReplacesOnlyTheSameEventAndAStalePlanCannotBePinned() {
        desk.click("bc");
        desk.console.pinPlan();
        assertThat(compare.rows()).isEmpty();
        desk.finishWork();
        desk.console.pinPlan();
        desk.console.pinPlan();
        desk.click("ac");
        desk.finishWork();
        desk.console.pinPlan();
        assertThat(compare.rows())
                .extracting(row -> row.name() + ": " + Mark.summary(row.event()))
                .containsExactly("What-if: Fault bc", "What-if (2): Fault bc, ac");
    }

    @Test
    void anotherCaseStartsWithAnEmptyTable() {
        desk.console.pinPlan();
        desk.console.files().open(Cases.town(folder, "Town", "Village"));
        desk.finishWork();
        assertThat(compare.rows()).isEmpty();
    }
}
