package io.gridmend.console;

import io.gridmend.console.reading.Readout;
import io.gridmend.network.Element;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.textfield.AutoCompletionBinding;
import org.controlsfx.control.textfield.CustomTextField;
import org.controlsfx.control.textfield.TextFields;

/** Finds a bus, line or device by its name, so that the keyboard can reach whatever the pointer can. */
final class ElementSearch extends CustomTextField {
    private static final int MOST_SUGGESTIONS = 10;

    private final ConsoleViewModel console;
    private final Consumer<Element> found;
    private String typed = "";

    ElementSearch(ConsoleViewModel console, Consumer<Element> found) {
        this.console = console;
        this.found = found;
        setId("search");
        setPromptText("Find a line, bus or device");
        setAccessibleText(getPromptText());
        setLeft(new StackPane(Controls.icon("search")));
        textProperty().addListener((property, before, text) -> {
            Controls.setState(this, "invalid", !text.isBlank() && matches(text).isEmpty());
        });
        AutoCompletionBinding<Element> suggestions = TextFields.bindAutoCompletion(
                this, request -> matches(request.getUserText()), Controls.titles(Readout::titleOf));
        suggestions.setDelay(0);
        suggestions.prefWidthProperty().bind(widthProperty());
        suggestions.setOnAutoCompleted(picked -> {
            // The list is filled in the background, so a quick Enter may pick from one that is a letter behind.
            if (matches(typed).contains(picked.getCompletion())) {
                choose(picked.getCompletion());
            } else {
                chooseBestFor(typed);
            }
        });
        setOnAction(entered -> chooseBestFor(getText()));
    }

    /** Typing comes this way; a picked suggestion, which replaces the whole text, doesn't. */
    @Override
    public void replaceText(int start, int end, String text) {
        super.replaceText(start, end, text);
        typed = getText();
    }

    private void chooseBestFor(String text) {
        if (!text.isBlank()) {
            matches(text).stream()
                    .findFirst()
                    .ifPresentOrElse(
                            this::choose, () -> console.messages().remark("Nothing is called “" + text + "”."));
        }
    }

    private void choose(Element element) {
        clear();
        found.accept(element);
    }

    /** Exact names first, then names that begin with the text, then those that hold it. */
    private List<Element> matches(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        if (wanted.isEmpty()) {
            return List.of();
        }
        return console.document().event().network().elements().stream()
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
