package io.gridmend.console;

import io.gridmend.console.reading.Readout;
import io.gridmend.network.Element;
import io.gridmend.network.Network;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.geometry.Side;
import javafx.scene.control.ContextMenu;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.textfield.CustomTextField;

/** Finds a bus, line or device by its name, so that the keyboard can reach whatever the pointer can. */
final class ElementSearch extends CustomTextField {
    private static final int MOST_SUGGESTIONS = 10;

    private final ContextMenu suggestions = new ContextMenu();

    ElementSearch(ConsoleViewModel console, Consumer<Element> found) {
        setId("search");
        setPromptText("Find a line, bus or device");
        setAccessibleText(getPromptText());
        setLeft(new StackPane(Controls.icon("search")));
        Consumer<Element> choose = element -> {
            clear();
            found.accept(element);
        };
        textProperty().addListener((property, before, text) -> {
            List<Element> matches = matches(console.document().event().network(), text);
            Controls.setState(this, "invalid", !text.isBlank() && matches.isEmpty());
            suggestions
                    .getItems()
                    .setAll(matches.stream()
                            .map(element -> Controls.item(Readout.titleOf(element), () -> choose.accept(element)))
                            .toList());
            if (matches.isEmpty()) {
                suggestions.hide();
            } else if (!suggestions.isShowing()) {
                suggestions.show(this, Side.BOTTOM, 0, 2);
            }
        });
        setOnAction(entered -> matches(console.document().event().network(), getText()).stream()
                .findFirst()
                .ifPresentOrElse(choose, () -> console.messages().remark("Nothing is called “" + getText() + "”.")));
    }

    /** Exact names first, then names that begin with the text, then those that hold it. */
    static List<Element> matches(Network network, String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            return List.of();
        }
        return network.elements().stream()
                .filter(element -> titleOf(element).contains(wanted))
                .sorted(Comparator.comparing((Element element) -> !element.id().equals(text.strip()))
                        .thenComparing(element -> !element.id().equalsIgnoreCase(wanted)
                                && !titleOf(element).equals(wanted))
                        .thenComparing(element ->
                                !element.id().toLowerCase(Locale.ROOT).startsWith(wanted)))
                .limit(MOST_SUGGESTIONS)
                .toList();
    }

    private static String titleOf(Element element) {
        return Readout.titleOf(element).toLowerCase(Locale.ROOT);
    }
}
