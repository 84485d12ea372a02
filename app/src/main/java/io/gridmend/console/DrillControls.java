package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SegmentedButton;

/** The controls of the Drill tab's two modes, and the score. */
final class DrillControls extends VBox {
    private static final double SCENE_MILLIS = 3000;
    private static final double PLAN_MILLIS = 14_000;

    private final DrillViewModel drills;
    private final PauseTransition player = new PauseTransition();
    private final Button play = Controls.button("drill-play", "Play", this::togglePlay);
    private final Button back;
    private final Button next;
    private final Button undo;
    private final Button hint;
    private final Button score;
    private final Label moves = Controls.label("", "muted");
    private final Label verdict = Controls.paragraph("", "strong");
    private final GridPane table = new GridPane(14, 4);
    private boolean playing;

    DrillControls(DrillViewModel drills) {
        this.drills = drills;
        back = Controls.button("drill-back", "Back", () -> step(-1));
        next = Controls.button("drill-next", "Next", () -> step(1));
        undo = Controls.button("drill-undo", "Undo", drills::undo);
        hint = Controls.button("drill-hint", "Hint", drills::hint);
        score = Controls.button("drill-score", "Score", drills::askForScore);
        verdict.setId("drill-verdict");
        table.setId("drill-table");
        SegmentedButton mode = Controls.segments(
                List.of(DrillViewModel.Mode.values()),
                each -> each == DrillViewModel.Mode.DEMONSTRATE ? "Demonstrate" : "Practise",
                drills.mode(),
                drills.mode()::set);
        Node demonstrating = Controls.row("entry", back, play, next);
        Node practising = Controls.column(
                "fields",
                Controls.row(
                        "entry",
                        undo,
                        Controls.button("drill-restart", "Start over", drills::restart),
                        hint,
                        Controls.gap(),
                        score),
                moves);
        Node result = Controls.column("section", Controls.label("Score", "heading"), verdict, table);
        ObservableValue<Boolean> inPractice = drills.mode().map(now -> now == DrillViewModel.Mode.PRACTISE);
        Controls.showWhile(demonstrating, inPractice.map(yes -> !yes));
        Controls.showWhile(practising, inPractice);
        Controls.showWhile(
                result,
                drills.changes()
                        .map(change -> inPractice.getValue() && drills.score().isPresent()));
        getChildren().addAll(Controls.column("section", mode, demonstrating, practising), result);
        player.setOnFinished(ended -> drills.move(1));
        drills.changes().subscribe(change -> refresh());
    }

    void stop() {
        playing = false;
        refresh();
    }

    private void step(int by) {
        playing = false;
        drills.move(by);
    }

    private void togglePlay() {
        playing = !playing;
        drills.move(drills.canMove(1) ? 0 : Integer.MIN_VALUE / 2);
    }

    private void refresh() {
        playing &= drills.canMove(1) && drills.mode().get() == DrillViewModel.Mode.DEMONSTRATE;
        play.setText(playing ? "Pause" : "Play");
        player.stop();
        if (playing) {
            boolean brief = drills.scene().orElseThrow().brief();
            player.setDuration(javafx.util.Duration.millis(
                    brief
                            ? Math.max(
                                    50,
                                    Math.min(
                                            700,
                                            PLAN_MILLIS
                                                    / drills.drill()
                                                            .event()
                                                            .horizon()
                                                            .steps()))
                            : SCENE_MILLIS));
            player.playFromStart();
        }
        play.setDisable(!drills.isReady());
        back.setDisable(!drills.canMove(-1));
        next.setDisable(!drills.canMove(1));
        undo.setDisable(drills.practice().moves() == 0);
        hint.setDisable(!drills.isReady());
        score.setDisable(!drills.isReady() || drills.isScoring());
        moves.setText(Amounts.count(drills.practice().moves(), "operation", "operations") + " so far");
        drills.score().ifPresent(this::show);
    }

    private void show(Score result) {
        verdict.setText(result.verdict());
        table.getChildren().clear();
        table.addRow(0, Controls.whole(""), Controls.whole("You", "muted"), Controls.whole("Solver", "muted"));
        result.rows()
                .forEach(row -> table.addRow(
                        table.getRowCount(),
                        Controls.whole(row.get(0), "muted"),
                        Controls.whole(row.get(1), "strong"),
                        Controls.whole(row.get(2), "strong")));
    }
}
