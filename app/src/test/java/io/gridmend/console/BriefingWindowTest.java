package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;

import io.gridmend.audit.Audit;
import io.gridmend.console.charts.Curve;
import io.gridmend.console.charts.FigureView;
import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.files.PlanFile;
import io.gridmend.plan.Plan;
import io.gridmend.planning.Planner;
import io.gridmend.study.Event;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BriefingWindowTest {
    @TempDir
    Path folder;

    @Test
    void aFailedAcCheckIsShownExplainedAndMended() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.awaitPlan();
            assertThat(operator.text("#ac-verdict")).isEqualTo("AC check passed");
            assertThat(operator.sees("#ac-safe")).isFalse();

            // Only the tie ad is left, and the plan loads it to its rating before losses.
            operator.clickElement("bc");
            operator.clickElement("ac");
            operator.awaitPlan();
            assertThat(operator.text("#ac-verdict")).isEqualTo("AC check failed");
            assertThat(operator.text("#ac-finding")).contains("line ad", "above its limit of 90.00 kVA");
            operator.click("clinic, critical");
            assertThat(operator.text("#why")).contains("Line ad is loaded to its rating");

            operator.click("#ac-safe");
            operator.await(
                    "a safe plan",
                    () -> operator.console
                            .solving()
                            .state()
                            .current()
                            .filter(answer -> answer.ac().passes() && answer.isProved())
                            .isPresent());
            assertThat(operator.text("#ac-finding")).matches("Made AC-safe for [\\d.]+ more\\.");
            operator.click("Voltage");
            operator.click("AC by bus");
            assertThat(operator.node(".figure", FigureView.class).figure().curves())
                    .extracting(Curve::name)
                    .containsExactly("AC at 00:00", "Linear");

            operator.files.file = Optional.of(folder.resolve("report.html"));
            operator.press(KeyCode.SHORTCUT, KeyCode.R);
            operator.await("the report", () -> Files.exists(folder.resolve("report.html")));
            assertThat(folder.resolve("report.html"))
                    .content(StandardCharsets.UTF_8)
                    .contains("What-if", "AC check passed", "Close ad");

            operator.files.file = Optional.of(folder.resolve("plan.json"));
            operator.click("File");
            operator.click("#export-menu");
            operator.click("Plan as JSON…");
            operator.await("the plan", () -> Files.exists(folder.resolve("plan.json")));
            Plan exported = PlanFile.read(folder.resolve("plan.json"), warning -> {});
            assertThat(Audit.of(Event.of(Cases.read(folder.resolve("town.json")), exported.scenario()), exported))
                    .isEmpty();
        }
    }

    @Test
    void aStepOfTheOrderShowsItsStateUntilTheEventChanges() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.clickElement("bc");
            operator.awaitPlan();
            operator.click("Open bc");
            assertThat(operator.text("#switching-caption"))
                    .isEqualTo("After step 1: Open bc to isolate its fault. Bus B is led by grid; bus C is dead.");
            assertThat(operator.colourAt("ac")).as("the tie is still open").isEqualTo(Theme.LIGHT.colour(Ink.PAPER));
            assertThat(Operator.read(() -> operator.console.moment().isDead("C")))
                    .isTrue();

            operator.press(KeyCode.DOWN);
            assertThat(operator.text("#switching-caption")).startsWith("After step 2: Close ac.");
            assertThat(operator.colourAt("ac")).isEqualTo(Theme.LIGHT.colour(Ink.ACTION));

            operator.click("#undo");
            assertThat(operator.sees("#switching-caption")).isFalse();
        }
    }

    @Test
    void oneClickTakesOutTheDeviceThatMakesAnEventInfeasible() throws Exception {
        try (Operator operator = new Operator(
                folder,
                Cases.HOME.resolve("solver/src/test/resources/cases/edge-capacitor-stranded.json"),
                Planner::plan)) {
            operator.awaitSight("There is a plan once capacitor \"cap\" is taken out of service.");
            operator.click("#remedy");
            operator.awaitPlan();
            assertThat(operator.scenario().outages()).containsExactly("cap");
        }
    }
}
