package io.gridmend.console;

import io.gridmend.planning.Progress;
import javafx.animation.PauseTransition;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.StatusBar;

/** The status bar: what the solver is doing, passing remarks, and Cancel. */
final class StatusLine extends StatusBar {
    private static final double REMARK_SECONDS = 8;

    StatusLine(ConsoleViewModel console) {
        ObservableValue<SolveState> state = console.solving().stateProperty();
        Label status = Controls.whole("");
        status.setId("status");
        status.textProperty().bind(state.map(SolveState::status));
        StringProperty remark = console.messages().remark();
        textProperty().bind(remark);
        PauseTransition fade = new PauseTransition(javafx.util.Duration.seconds(REMARK_SECONDS));
        fade.setOnFinished(over -> remark.set(""));
        remark.addListener((property, before, text) -> {
            if (!text.isEmpty()) {
                fade.playFromStart();
            }
        });
        // Never indeterminate: that animation would take processor time from the search.
        ProgressBar progress = new ProgressBar(0);
        progress.progressProperty()
                .bind(state.map(now -> now.progress().map(StatusLine::share).orElse(0.0)));
        HBox running = Controls.row("entry", progress, Controls.button("cancel", "Cancel", console.solving()::cancel));
        running.visibleProperty().bind(state.map(SolveState::isRunning));
        getLeftItems().add(status);
        getRightItems().add(running);
    }

    /** The windows done, and within a window one part for each tenfold fall of the gap. */
    private static double share(Progress progress) {
        double within = progress.cost().isEmpty()
                ? 0.08
                : Math.min(0.95, 0.2 - Math.log10(Math.min(1, Math.max(1e-9, progress.gap()))) / 5);
        return (progress.window() + within) / progress.windows();
    }
}
