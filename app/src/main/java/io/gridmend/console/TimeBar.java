package io.gridmend.console;

import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** The slider that sets the time which the diagram and the charts show, and that can play the horizon through. */
final class TimeBar extends HBox {
    private static final double PLAY_MILLIS = 14_000;

    private final ConsoleViewModel console;
    private final Slider slider = new Slider();
    private final Label period = Controls.whole("", "time");
    private final Button play = Controls.iconButton("play", "Play or pause (Space)", this::togglePlay);
    private final Timeline player = new Timeline();

    TimeBar(ConsoleViewModel console) {
        this.console = console;
        getStyleClass().add("time-bar");
        setAlignment(Pos.CENTER_LEFT);
        slider.setId("time-slider");
        slider.setAccessibleText("Time");
        slider.setBlockIncrement(1);
        period.setId("time");
        HBox.setHgrow(slider, Priority.ALWAYS);
        getChildren().addAll(play, slider, period);
        player.setCycleCount(Animation.INDEFINITE);
        player.statusProperty()
                .subscribe(status -> Controls.setState(play, "playing", status == Animation.Status.RUNNING));
        console.situation().subscribe(situation -> refresh());
        console.step().subscribe(step -> refresh());
        slider.valueProperty()
                .addListener((property, before, value) -> console.step().set((int) Math.round(value.doubleValue())));
        slider.valueChangingProperty().addListener(grabbed -> stop());
    }

    void togglePlay() {
        if (player.getStatus() == Animation.Status.RUNNING) {
            stop();
            return;
        }
        if (console.step().get() == lastStep()) {
            console.step().set(0);
        }
        double millis = Math.max(50, Math.min(700, PLAY_MILLIS / (lastStep() + 1)));
        player.getKeyFrames().setAll(List.of(new KeyFrame(javafx.util.Duration.millis(millis), tick -> {
            move(1);
            if (console.step().get() == lastStep()) {
                stop();
            }
        })));
        player.playFromStart();
    }

    void move(int steps) {
        console.step().set(Math.max(0, Math.min(lastStep(), console.step().get() + steps)));
    }

    void stop() {
        player.stop();
    }

    private int lastStep() {
        return console.document().event().horizon().steps() - 1;
    }

    private void refresh() {
        int step = console.step().get();
        slider.setMax(lastStep());
        if (Math.round(slider.getValue()) != step) {
            slider.setValue(step);
        }
        period.setText(console.moment().period());
    }
}
