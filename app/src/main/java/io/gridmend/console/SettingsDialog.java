package io.gridmend.console;

import io.gridmend.planning.Engine;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.InvalidInputException;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.controlsfx.validation.ValidationMessage;
import org.controlsfx.validation.ValidationResult;
import org.controlsfx.validation.ValidationSupport;

/** Asks for the engine, the gap and the time limit. */
final class SettingsDialog {
    private static final double MOST_SECONDS = 1e6;

    private final ComboBox<Engine> engine = new ComboBox<>(FXCollections.observableArrayList(Engine.values()));
    private final NumberField gap = new NumberField("gap", "The gap", "%");
    private final NumberField timeLimit = new NumberField("time-limit", "The time limit", "s");

    private SettingsDialog(SolveOptions options) {
        engine.setId("engine");
        engine.setValue(options.engine());
        engine.setConverter(Controls.titles(choice -> switch (choice) {
            case AUTO -> "Automatic";
            case OJALGO -> "ojAlgo (pure Java)";
            case HIGHS -> "HiGHS (plain MILP)";
        }));
        gap.show(OptionalDouble.of(100 * options.gap()));
        timeLimit.show(options.timeLimit()
                .map(limit -> OptionalDouble.of(limit.toMillis() / 1000.0))
                .orElse(OptionalDouble.empty()));
    }

    static Optional<SolveOptions> ask(Window owner, SolveOptions options) {
        return new SettingsDialog(options).ask(owner);
    }

    private Optional<SolveOptions> ask(Window owner) {
        Label error = Controls.label("", "error");
        error.setId("settings-error");
        VBox form = Controls.column(
                "fields",
                Controls.entry("Engine", engine),
                Controls.entry("Gap", gap),
                Controls.paragraph("A plan is optimal once it is proved to be this close to the cheapest.", "hint"),
                Controls.entry("Time limit", timeLimit),
                Controls.paragraph("For the whole run. Left empty, each window may take 60 s.", "hint"),
                error);
        form.setPrefWidth(380);
        Dialog<ButtonType> dialog =
                WindowDialogs.dialog(owner, "Solver settings", form, ButtonType.OK, ButtonType.CANCEL);
        ValidationSupport validation = new ValidationSupport();
        validation.setValidationDecorator(null);
        validation
                .validationResultProperty()
                .addListener((property, before, result) -> error.setText(result.getErrors().stream()
                        .map(ValidationMessage::getText)
                        .findFirst()
                        .orElse("")));
        validate(validation, gap, this::gap);
        validate(validation, timeLimit, this::timeLimit);
        dialog.getDialogPane().lookupButton(ButtonType.OK).disableProperty().bind(validation.invalidProperty());
        // Validation answers a moment after a key, so a quick Enter could otherwise slip past it.
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, pressed -> {
            if (faultIn(this::gap).isPresent() || faultIn(this::timeLimit).isPresent()) {
                pressed.consume();
            }
        });
        return dialog.showAndWait()
                .filter(ButtonType.OK::equals)
                .map(pressed -> new SolveOptions(engine.getValue(), gap(), timeLimit()));
    }

    private static void validate(ValidationSupport validation, NumberField field, Supplier<?> value) {
        field.setOnAction(null);
        validation.registerValidator(field, false, (Control control, String text) -> {
            Optional<String> fault = faultIn(value);
            Controls.setState(field, "invalid", fault.isPresent());
            return ValidationResult.fromErrorIf(control, fault.orElse(""), fault.isPresent());
        });
    }

    private static Optional<String> faultIn(Supplier<?> value) {
        try {
            Objects.requireNonNull(value.get());
            return Optional.empty();
        } catch (InvalidInputException invalid) {
            return Optional.of(Problem.sentence(invalid.faults().get(0)));
        }
    }

    private double gap() {
        return gap.fraction(99);
    }

    private Optional<Duration> timeLimit() {
        OptionalDouble seconds = timeLimit.optionalNumber();
        if (seconds.isEmpty()) {
            return Optional.empty();
        }
        if (!(seconds.getAsDouble() >= 0.001 && seconds.getAsDouble() <= MOST_SECONDS)) {
            throw new InvalidInputException("the time limit must be from 0.001 to 1,000,000 s");
        }
        return Optional.of(Duration.ofMillis(Math.round(seconds.getAsDouble() * 1000)));
    }
}
