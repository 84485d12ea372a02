package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.console.diagram.DiagramView;
import io.gridmend.network.Element;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrillWindowTest {
    @TempDir
    Path folder;

    @Test
    void aDemonstrationGoesFromTheNormalStateThroughEachStepToThePlan() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.click("Drill");
            operator.awaitSight("Normal state");
            List<String> told = new ArrayList<>();
            while (!operator.text("#drill-title").startsWith("The plan")) {
                operator.click("#drill-next");
                told.add(operator.text("#drill-title") + " | " + operator.text("#drill-caption"));
            }
            assertThat(told.get(0)).startsWith("The faults | Out: line 16-17.");
            assertThat(told.get(1)).startsWith("Isolation: step 1").contains("Open 16-17", "bus 17 is dead");
            assertThat(told).anyMatch(scene -> scene.startsWith("Switching") && scene.contains("Close 18-33"));
            assertThat(told.get(told.size() - 1)).startsWith("The plan at 00:00 | Critical load gets all");

            operator.click("#drill-play");
            operator.await(
                    "the day to move on",
                    () -> !((Label) operator.robot.lookup("#drill-title").query())
                            .getText()
                            .endsWith("00:00"));
            operator.click("#drill-back");
            assertThat(operator.text("#drill-play")).isEqualTo("Play");
        }
    }

    @Test
    void aTraineeIsStoppedHelpedAndScored() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.clickElement("bc");
            operator.click("Drill");
            operator.click("#drill-choice");
            operator.click("The event in What-if");
            operator.awaitSight("Normal state");
            operator.click("Practise");

            assertThat(toggle(operator, "ac")).startsWith("Stopped").contains("would make a loop");
            assertThat(toggle(operator, "cd")).startsWith("Stopped").contains("no remote switch");
            assertThat(toggle(operator, "ab")).contains("Opened ab");
            assertThat(toggle(operator, "ac")).startsWith("Stopped").contains("close onto the fault on line bc");
            operator.click("#drill-undo");
            operator.click("#drill-hint");
            assertThat(operator.text("#drill-caption")).startsWith("Hint: Open bc");
            assertThat(toggle(operator, "bc")).contains("2 buses are dead");
            assertThat(toggle(operator, "bc")).startsWith("Stopped").contains("is faulted");

            assertThat(toggle(operator, "ad")).contains("Every bus is live");
            operator.click("#drill-score");
            operator.awaitSight("#drill-verdict");
            assertThat(operator.text("#drill-verdict")).contains("Yours costs", "critical loads lose 10");

            toggle(operator, "ad");
            assertThat(operator.sees("#drill-verdict")).isFalse();
            toggle(operator, "ac");
            operator.click("#drill-score");
            operator.awaitSight("As good as the solver's plan, with 2 operations more.");
        }
    }

    private static String toggle(Operator operator, String line) {
        operator.settle();
        DiagramView diagram = operator.node("#drill-diagram", DiagramView.class);
        Element element = operator.element(line);
        operator.clickAt(Operator.read(() -> diagram.screenPointOf(element)), MouseButton.PRIMARY);
        return operator.text("#drill-title") + " | " + operator.text("#drill-caption");
    }
}
