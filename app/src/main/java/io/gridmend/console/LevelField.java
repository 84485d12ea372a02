package io.gridmend.console;

import io.gridmend.network.Battery;
import io.gridmend.network.Device;
import java.util.List;
import java.util.OptionalDouble;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;

/** The percentage of one device or of a group: a load's or PV unit's scale, or a battery's initial SOC. */
final class LevelField extends VBox {
    private static final double MOST_SCALE_PERCENT = 10_000;

    private final EventEditor editor;
    private final List<? extends Device> devices;
    private final NumberField field;
    private final Label error = Controls.paragraph("", "error");

    LevelField(String id, String name, List<? extends Device> devices, EventEditor editor) {
        this.editor = editor;
        this.devices = devices;
        field = new NumberField(id, name, "%");
        field.setPromptText("mixed");
        field.onCommit(error, () -> {
            if (!field.getText().isBlank()) {
                editor.setLevel(devices, field.fraction(devices.get(0) instanceof Battery ? 100 : MOST_SCALE_PERCENT));
            }
            refresh();
        });
        getChildren().addAll(Controls.entry(name, field), error);
        refresh();
    }

    void refresh() {
        double[] levels =
                devices.stream().mapToDouble(editor::levelOf).distinct().toArray();
        field.show(levels.length == 1 ? OptionalDouble.of(100 * levels[0]) : OptionalDouble.empty());
        Controls.setState(
                field,
                "changed",
                devices.stream().anyMatch(device -> editor.levelOf(device) != EventEditor.usualLevelOf(device)));
        error.setText("");
    }
}
