package io.gridmend.console;

import io.gridmend.console.reading.Readout;
import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.study.Event;
import io.gridmend.study.SwitchPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.KeyCode;

/** What can be done to an element, as a context menu and as keys. */
final class ElementMenu {
    private final ConsoleViewModel console;
    private final EventEditor editor;

    ElementMenu(ConsoleViewModel console) {
        this.console = console;
        this.editor = console.editor();
    }

    List<MenuItem> itemsFor(Element element) {
        MenuItem title = Controls.item(Readout.titleOf(element), () -> {});
        title.setDisable(true);
        List<MenuItem> items = new ArrayList<>(List.of(title));
        Event event = console.document().event();
        if (element instanceof Line line) {
            MenuItem unavailable =
                    tick("RCS unavailable", editor.isUnavailable(line), () -> console.toggleSwitch(line));
            unavailable.setDisable(!editor.canToggleSwitch(line));
            items.addAll(List.of(
                    tick("Outage", event.isOut(line), () -> editor.toggleOutage(line)),
                    unavailable,
                    new SeparatorMenuItem(),
                    holdItem("Hold open", line, SwitchPosition.OPEN),
                    holdItem("Hold closed", line, SwitchPosition.CLOSED)));
        } else if (element instanceof Device) {
            items.add(tick("Out of service", event.isOut(element), () -> editor.toggleOutage(element)));
        } else {
            // Zoomed out, a bus's devices are too small to point at.
            event.network().devices().stream()
                    .filter(device -> device.bus().equals(element.id()))
                    .forEach(device -> items.add(tick(
                            device.id() + " out of service", event.isOut(device), () -> editor.toggleOutage(device))));
        }
        return items;
    }

    /** Returns whether the key means something for the element. */
    boolean handle(KeyCode key, Element element) {
        if (key == KeyCode.O && !(element instanceof Bus)) {
            editor.toggleOutage(element);
        } else if (key == KeyCode.R && element instanceof Line line) {
            console.toggleSwitch(line);
        } else if (key == KeyCode.H && element instanceof Line line) {
            Optional<SwitchPosition> held = editor.holdOf(line);
            editor.hold(
                    line,
                    held.isEmpty()
                            ? Optional.of(SwitchPosition.OPEN)
                            : held.filter(SwitchPosition.OPEN::equals).map(open -> SwitchPosition.CLOSED));
        } else {
            return false;
        }
        return true;
    }

    private MenuItem holdItem(String text, Line line, SwitchPosition position) {
        boolean held = editor.holdOf(line).equals(Optional.of(position));
        return tick(text, held, () -> editor.hold(line, held ? Optional.empty() : Optional.of(position)));
    }

    private static MenuItem tick(String text, boolean ticked, Runnable action) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(ticked);
        item.setOnAction(chosen -> action.run());
        return item;
    }
}
