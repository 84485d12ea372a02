package io.gridmend.console;

import io.gridmend.study.Horizon;
import io.gridmend.study.InvalidInputException;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** The horizon's four numbers. They depend on each other, so they take effect together, once they fit. */
final class HorizonFields extends VBox {
    private final NumberField start = new NumberField("horizon-start", "Start", "h");
    private final NumberField length = new NumberField("horizon-length", "Length", "h");
    private final NumberField step = new NumberField("horizon-step", "Step", "min");
    private final NumberField window = new NumberField("horizon-window", "Window", "h");
    private final Label error = Controls.paragraph("", "error");
    private final ConsoleViewModel console;

    HorizonFields(ConsoleViewModel console) {
        this.console = console;
        getStyleClass().add("fields");
        error.setId("horizon-error");
        window.setPromptText("all");
        start.setTooltip(new Tooltip("Hours after the first row of the profiles"));
        window.setTooltip(
                new Tooltip("Switches keep one position for a window. Empty: one window for the whole horizon."));
        Stream.of(start, length, step, window).forEach(field -> field.onCommit(error, this::apply));
        getChildren()
                .addAll(
                        Controls.entry("Start", start),
                        Controls.entry("Length", length),
                        Controls.entry("Step", step),
                        Controls.entry("Window", window),
                        error);
        console.document().eventProperty().subscribe(event -> refresh());
    }

    private void apply() {
        Horizon now = console.document().event().horizon();
        Horizon wanted = new Horizon(
                start.isEdited() ? start.number() : now.startHour(),
                length.isEdited() ? length.number() : now.hours(),
                step.isEdited() ? step.number() : now.stepMinutes(),
                window.isEdited() ? window.optionalNumber() : now.windowHours());
        try {
            console.editor().setHorizon(wanted);
        } catch (InvalidInputException invalid) {
            throw new InvalidInputException(inFieldNames(invalid.faults().get(0)));
        }
        refresh();
    }

    /** The model words its faults for the file's keys. */
    private static String inFieldNames(String fault) {
        return fault.replaceFirst("(?s)^.*?horizon: ", "")
                .replace("startHour", "Start")
                .replace("stepMinutes", "Step")
                .replace("windowHours", "Window")
                .replaceFirst("^hours ", "Length ")
                .replace("add values or shorten hours", "start earlier or shorten Length");
    }

    private void refresh() {
        Horizon horizon = console.document().event().horizon();
        start.show(OptionalDouble.of(horizon.startHour()));
        length.show(OptionalDouble.of(horizon.hours()));
        step.show(OptionalDouble.of(horizon.stepMinutes()));
        window.show(horizon.windowHours());
        error.setText("");
    }
}
