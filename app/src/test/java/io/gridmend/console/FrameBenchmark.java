package io.gridmend.console;

import io.gridmend.console.diagram.DiagramView;
import io.gridmend.network.Bus;
import io.gridmend.plan.Plan;
import io.gridmend.planning.Planner;
import io.gridmend.planning.SolveListener;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.Event;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;

/**
 * Measures frame times in a real window: docs/console.md says how to run it. Each frame makes one change, and the
 * next frame can't begin before the last is rendered, so the time between frames covers all the work.
 */
public final class FrameBenchmark {
    private static final int WARM_UP_FRAMES = 60;
    private static final int FRAMES = 200;

    private final ConsoleViewModel console;
    private final Stage stage = new Stage();
    private final DiagramView diagram;

    private FrameBenchmark(OpenedCase opened, Plan plan, Path folder, int width, int height) {
        Settings settings = new Settings(folder.resolve("console.properties"));
        settings.noteWindowSize(new Settings.WindowSize(width, height, false));
        ScriptedUser user = new ScriptedUser();
        console = new ConsoleViewModel(
                opened,
                new Services(
                        (event, options, listener) -> plan,
                        new Background(Runnable::run, Runnable::run),
                        settings,
                        Samples.shipped(),
                        user,
                        user));
        new ConsoleWindow(stage, console).open();
        console.solving().solve();
        diagram = (DiagramView) stage.getScene().lookup("#diagram");
    }

    /** Takes a case file and a scenario's ID. */
    public static void main(String[] arguments) throws IOException {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("prism.order", "sw");
        System.setProperty("javafx.animation.fullspeed", "true");
        OpenedCase opened = OpenedCase.read(Path.of(arguments[0]), Optional.of(arguments[1]));
        Plan plan = Planner.plan(
                Event.of(opened.source(), opened.scenario()), SolveOptions.DEFAULT.withGap(0.5), SolveListener.NONE);
        System.out.println(opened.source().network().buses().size() + " buses, plan "
                + plan.status().key());
        Path folder = Files.createTempDirectory("gridmend-frames");
        Platform.startup(() -> Platform.setImplicitExit(false));
        for (int[] size : new int[][] {{1280, 800}, {1920, 1080}}) {
            System.out.println(size[0] + "x" + size[1]);
            CompletableFuture.supplyAsync(
                            () -> new FrameBenchmark(opened, plan, folder, size[0], size[1]), Platform::runLater)
                    .join()
                    .run();
        }
        Platform.exit();
        Files.delete(folder.resolve("console.properties"));
        Files.delete(folder);
    }

    private void run() {
        int steps = console.document().event().horizon().steps();
        IntConsumer slide = frame -> console.step().set(frame % steps);
        IntConsumer pan = frame -> press(frame % 4 < 2 ? KeyCode.LEFT : KeyCode.RIGHT);
        measure("slider", slide);
        measure("pan, fitted", pan);
        measure("zoom", frame -> press(frame % 12 < 6 ? KeyCode.ADD : KeyCode.SUBTRACT));
        List<Bus> buses = console.document().event().network().buses();
        Platform.runLater(() -> diagram.reveal(buses.get(buses.size() / 3)));
        measure("pan, zoomed to the symbols", pan);
        Platform.runLater(() -> {
            diagram.fit();
            stage.getScene().getRoot().lookupAll(".chart-tabs > .toggle-button").stream()
                    .map(ToggleButton.class::cast)
                    .filter(tab -> tab.getText().equals("Voltage"))
                    .forEach(ToggleButton::fire);
        });
        measure("slider, with voltage by bus", slide);
        Platform.runLater(stage::hide);
    }

    private void press(KeyCode key) {
        diagram.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, false, false, false));
    }

    private static void measure(String name, IntConsumer change) {
        CompletableFuture<long[]> starts = new CompletableFuture<>();
        Platform.runLater(() -> new AnimationTimer() {
            private final long[] nanos = new long[WARM_UP_FRAMES + FRAMES + 1];
            private int frame;

            @Override
            public void handle(long pulse) {
                nanos[frame] = System.nanoTime();
                change.accept(frame++);
                if (frame == nanos.length) {
                    stop();
                    starts.complete(nanos);
                }
            }
        }.start());
        long[] nanos = starts.join();
        double[] millis = IntStream.range(WARM_UP_FRAMES, WARM_UP_FRAMES + FRAMES)
                .mapToDouble(i -> (nanos[i + 1] - nanos[i]) / 1e6)
                .sorted()
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "  %-30s median %5.1f ms, 95th percentile %5.1f ms%n",
                name,
                millis[FRAMES / 2],
                millis[FRAMES * 95 / 100]);
    }
}
