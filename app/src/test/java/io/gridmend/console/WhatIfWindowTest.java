package io.gridmend.console;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.gridmend.console.charts.Curve;
import io.gridmend.console.charts.FigureView;
import io.gridmend.console.picture.Ink;
import io.gridmend.console.picture.Theme;
import io.gridmend.plan.Plan;
import io.gridmend.planning.Planner;
import io.gridmend.planning.SolveListener;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WhatIfWindowTest {
    @TempDir
    Path folder;

    @Test
    void clickingLine12OfAdjuntasClosesLine13() throws Exception {
        // With Auto on, the plan for the sound network could close 1-3 before the click.
        new Settings(folder.resolve("console.properties")).autoSolve().set(false);
        try (Operator operator = new Operator(folder, Cases.ADJUNTAS, Planner::plan)) {
            assertThat(operator.colourAt("1-3")).as("a hollow switch").isEqualTo(Theme.LIGHT.colour(Ink.PAPER));
            operator.clickElement("1-2");
            operator.click("#solve");
            operator.awaitPlan();
            assertThat(operator.sees("Close 1-3")).isTrue();
            assertThat(operator.colourAt("1-2")).isEqualTo(Theme.LIGHT.colour(Ink.FAULT));
            assertThat(operator.colourAt("1-3")).as("a filled switch").isEqualTo(Theme.LIGHT.colour(Ink.ACTION));
            assertThat(operator.text("#critical-served")).isEqualTo("100%");
            assertThat(operator.node(".figure", FigureView.class).figure().curves())
                    .extracting(Curve::name)
                    .containsExactly("ESS1", "ESS2", "ESS3");
        }
    }

    @Test
    void anOutageIsMarkedClearedUndoneAndRedone() throws Exception {
        try (Operator operator = new Operator(folder)) {
            // Beside the line, not on it: the target is wide.
            operator.clickAt(operator.pointOf("bc").add(25, 7), MouseButton.PRIMARY);
            operator.awaitPlan();
            assertThat(operator.sees("Close ac")).isTrue();
            assertThat(operator.stage.getTitle()).isEqualTo("*Town (town.json) – gridmend");

            operator.clickElement("bc");
            operator.awaitPlan();
            assertThat(operator.scenario().outages()).isEmpty();
            assertThat(operator.sees("None: leave every switch as it stands")).isTrue();

            operator.press(KeyCode.SHORTCUT, KeyCode.Z);
            operator.awaitPlan();
            assertThat(operator.sees("Close ac")).isTrue();
            operator.click("#redo");
            assertThat(operator.scenario().outages()).isEmpty();
        }
    }

    @Test
    void thePlanAvoidsAnUnavailableSwitch() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.clickElement("bc");
            operator.click("RCS");
            operator.clickElement("ac");
            operator.awaitPlan();
            assertThat(operator.sees("Close ad")).isTrue();
            assertThat(operator.sees("Close ac")).isFalse();

            operator.clickElement("cd");
            assertThat(operator.sees("Line cd has no remote-controlled switch."))
                    .isTrue();

            operator.click("Outage");
            operator.robot.press(KeyCode.SHIFT);
            operator.clickElement("ac");
            operator.robot.release(KeyCode.SHIFT);
            operator.awaitPlan();
            assertThat(operator.sees("Close ac")).isTrue();
        }
    }

    @Test
    void cancelFreesTheConsoleWhileTheSolverIsStillBusy() throws Exception {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        Planning stuckOnFaults = (event, options, listener) -> {
            if (!event.scenario().outages().isEmpty()) {
                gate.join();
            }
            return Planner.plan(event, options, listener);
        };
        try (Operator operator = new Operator(folder, Cases.town(folder), stuckOnFaults)) {
            operator.awaitPlan();
            operator.clickElement("bc");
            operator.click("#cancel");
            assertThat(operator.text("#status")).isEqualTo("Cancelled");
            assertThat(operator.sees("#cancel")).isFalse();
            assertThat(operator.text("#verdict")).isEqualTo("Out of date");
            assertThat(operator.node("#figures", Node.class).isDisabled()).isTrue();
            assertThat(operator.sees("Out of date: this plan is for an earlier event"))
                    .isTrue();
            assertThat(operator.text("#diagram-note")).isEqualTo("No plan for this event");

            operator.clickElement("bc");
            operator.awaitPlan();
            assertThat(operator.text("#verdict")).isEqualTo("Optimal plan");
        } finally {
            gate.complete(null);
        }
    }

    @Test
    void fiveQuickClicksEndWithThePlanForTheLastState() throws Exception {
        CompletableFuture<Void> gate = new CompletableFuture<>();
        CountDownLatch lateAnswers = new CountDownLatch(5);
        Planning earlierRunsFinishLast = (event, options, listener) -> {
            Plan plan = Planner.plan(event, options, SolveListener.NONE);
            if (event.scenario().outages().size() < 5) {
                gate.join();
                listener.onPlan(Cases.unproved(plan, 0.5));
                lateAnswers.countDown();
            }
            return plan;
        };
        try (Operator operator = new Operator(folder, Cases.town(folder), earlierRunsFinishLast)) {
            List.of("ab", "bc", "cd", "ac", "ad").forEach(operator::clickElement);
            operator.awaitPlan();
            gate.complete(null);
            operator.await("the late answers", () -> lateAnswers.getCount() == 0);
            assertThat(operator.text("#verdict")).isEqualTo("Optimal plan");
            assertThat(operator.text("#critical-served")).isEqualTo("0%");
            assertThat(operator.sees("2, and 2 dead buses")).isTrue();
        } finally {
            gate.complete(null);
        }
    }

    @Test
    void theKeyboardAloneCanMarkHoldAndClear() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.press(KeyCode.SHORTCUT, KeyCode.F);
            operator.type("bc");
            operator.press(KeyCode.ENTER);
            operator.press(KeyCode.O);
            operator.press(KeyCode.R);
            operator.press(KeyCode.H);
            assertThat(Mark.summary(Operator.read(operator.console.document()::event)))
                    .isEqualTo("Fault bc; RCS unavailable bc; Held open bc");

            operator.press(KeyCode.SHIFT, KeyCode.F10);
            operator.awaitSight("Hold closed");
            operator.press(KeyCode.ESCAPE);

            Node marks = operator.node("#marks", Node.class);
            operator.robot.interact(marks::requestFocus);
            operator.press(KeyCode.DELETE);
            assertThat(operator.scenario().outages()).isEmpty();
            assertThat(operator.scenario().hold()).containsOnlyKeys("bc");
        }
    }

    @Test
    void theContextMenuHoldsLinesAndTakesDevicesOut() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.rightClick("ad");
            operator.click("Hold closed");
            operator.rightClick("ess");
            operator.click(".check-menu-item");
            assertThat(Mark.summary(Operator.read(operator.console.document()::event)))
                    .isEqualTo("Out ess; Held closed ad");
        }
    }

    @Test
    void theDiagramZoomsAboutThePointerPansFitsAndLetsBusesBeDragged() throws Exception {
        try (Operator operator = new Operator(folder)) {
            Point2D b = operator.pointOf("B");
            Point2D c = operator.pointOf("C");
            operator.jumpTo(b);
            assertThat(operator.text("#hover")).startsWith("Bus B");
            operator.turnWheelUp();
            assertThat(operator.pointOf("B").distance(b)).isLessThan(3);
            assertThat(operator.pointOf("C").getX()).isGreaterThan(c.getX() + 20);

            Point2D before = operator.pointOf("B");
            drag(operator, before.add(40, 120), new Point2D(30, -20));
            assertThat(operator.pointOf("B")).isEqualTo(before.add(30, -20));
            operator.press(KeyCode.F);
            assertThat(operator.pointOf("C")).isEqualTo(c);

            drag(operator, b, new Point2D(0, 90));
            assertThat(operator.pointOf("B").getY()).isCloseTo(b.getY() + 90, within(35.0));
            assertThat(operator.pointOf("C")).isEqualTo(c);
            operator.press(KeyCode.SHORTCUT, KeyCode.Z);
            assertThat(operator.pointOf("B")).isEqualTo(b);
        }
    }

    @Test
    void chartsFollowTheSelectionAndTheSliderAndLeadThem() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.awaitPlan();
            operator.clickElement("sun");
            FigureView chart = operator.node(".figure", FigureView.class);
            assertThat(Operator.read(chart::figure).title()).isEqualTo("Solar output");
            Node cursor = operator.node(".chart-cursor", Node.class);
            double atMidnight = Operator.read(cursor::getLayoutX);

            operator.click("#play");
            operator.await("the last step", () -> operator.console.step().get() == 3);
            assertThat(operator.text("#time")).isEqualTo("03:00 – 04:00");
            assertThat(Operator.read(cursor::getLayoutX)).isGreaterThan(atMidnight + 300);

            operator.click("Voltage");
            operator.clickAt(
                    Operator.read(() -> chart.localToScreen(chart.getWidth() - 60, chart.getHeight() / 2)),
                    MouseButton.PRIMARY);
            assertThat(operator.sees("Nominal")).isTrue();
            assertThat(Operator.read(operator.console.selected()::get)).contains(operator.element("D"));
        }
    }

    @Test
    void aChartLooksTheSameWhicheverWasDrawnBeforeIt() throws Exception {
        try (Operator operator = new Operator(folder)) {
            operator.awaitPlan();
            Node canvas =
                    operator.node(".figure", FigureView.class).getChildren().get(0);
            Callable<int[]> pixels = () -> {
                Image image = canvas.snapshot(null, null);
                int width = (int) image.getWidth();
                int[] argb = new int[width * (int) image.getHeight()];
                image.getPixelReader()
                        .getPixels(
                                0, 0, width, (int) image.getHeight(), PixelFormat.getIntArgbInstance(), argb, 0, width);
                return argb;
            };
            operator.click("Balance");
            int[] afterSoc = Operator.read(pixels);
            operator.click("Inputs");
            assertThat(Arrays.equals(Operator.read(pixels), afterSoc)).isFalse();
            operator.click("Balance");
            assertThat(Arrays.equals(Operator.read(pixels), afterSoc)).isTrue();
        }
    }

    @Test
    void aNoticeFromTheSolverNeverCoversTheVerdict() throws Exception {
        Planning fallingBack = (event, options, listener) -> {
            listener.onNotice("another engine is in use");
            return Planner.plan(event, options, listener);
        };
        try (Operator operator = new Operator(folder, Cases.town(folder), fallingBack)) {
            operator.awaitSight("Another engine is in use.");
            Region bar = operator.node(".notification-bar", Region.class);
            Node verdict = operator.node("#verdict", Node.class);
            operator.await(
                    "the verdict below the notice",
                    () -> bar.getHeight() >= 30
                            && verdict.localToScene(0, 0).getY()
                                    >= bar.localToScene(0, bar.getHeight()).getY());
        }
    }

    private static void drag(Operator operator, Point2D from, Point2D by) {
        operator.jumpTo(from);
        operator.robot.press(MouseButton.PRIMARY);
        operator.jumpTo(from.add(by));
        operator.robot.release(MouseButton.PRIMARY);
    }
}
