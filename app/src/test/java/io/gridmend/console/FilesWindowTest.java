package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.console.charts.FigureView;
import io.gridmend.planning.Planner;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FilesWindowTest {
    @TempDir
    Path folder;

    @Test
    void aSavedEventIsThereWhenTheCaseIsReopened() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.clickElement("ab");
            operator.press(KeyCode.SHORTCUT, KeyCode.S);
            operator.enter("#scenario-id", "my_storm");
            operator.await("the save", () -> operator.stage.getTitle().startsWith("Town"));
            operator.press(KeyCode.SHORTCUT, KeyCode.Q);
            operator.await("the window to close", () -> !operator.stage.isShowing());
        }
        Path last = new Settings(folder.resolve("console.properties")).recent().get(0);
        try (Operator operator = new Operator(folder, last, Planner::plan)) {
            operator.click("#scenario");
            operator.click("my_storm");
            assertThat(operator.scenario().outages()).containsExactly("ab");
            assertThat(operator.node("#scenario", MenuButton.class).isMnemonicParsing())
                    .isFalse();
        }
    }

    @Test
    void aBrokenFileIsExplainedAndNothingIsLost() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.clickElement("bc");
            operator.awaitPlan();
            operator.files.file = Optional.of(Cases.town(folder, "\"kwh\"", "\"kwhh\""));
            operator.press(KeyCode.SHORTCUT, KeyCode.O);
            operator.awaitSight("#error-reason");
            assertThat(operator.text("#error-reason"))
                    .contains("variant.json", "kwhh", "\"ess\"")
                    .doesNotContain("Exception");
            operator.click("OK");
            assertThat(operator.sees("Close ac")).isTrue();

            operator.click("#file-menu");
            operator.click("Quit");
            operator.awaitSight("Save your changes?");
            operator.click("Cancel");
            assertThat(operator.stage.isShowing()).isTrue();
            operator.click("#undo");
            assertThat(operator.scenario().outages())
                    .as("the history has survived too")
                    .isEmpty();
        }
    }

    @Test
    void compareRunsSortsExportsAndOpensARow() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.awaitPlan();
            operator.click("#pin");
            operator.click("Compare");
            operator.click("#run-all");
            operator.await("four rows", () -> operator.console.compare().rows().size() == 4);
            assertThat(operator.node("#compare-chart", FigureView.class)
                            .figure()
                            .curves())
                    .hasSize(3);
            operator.click("Cost\nall buses");
            operator.click("Cost\nall buses");

            Path csv = folder.resolve("table.csv");
            operator.files.file = Optional.of(csv);
            operator.click("#export-comparison");
            operator.click("Table as CSV…");
            operator.await("the file", () -> Files.exists(csv));
            assertThat(Files.readAllLines(csv))
                    .extracting(line -> line.substring(0, line.indexOf(',')))
                    .containsExactly("Plan", "cut_off", "storm", "Nothing has failed", "loop");

            operator.click("storm");
            operator.click("#open-comparison");
            operator.awaitPlan();
            assertThat(operator.sees("Close ac")).isTrue();
        }
    }
}
