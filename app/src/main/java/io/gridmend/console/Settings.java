package io.gridmend.console;

import io.gridmend.console.picture.Theme;
import io.gridmend.files.WholeFile;
import io.gridmend.planning.Engine;
import io.gridmend.planning.SolveOptions;
import io.gridmend.study.InvalidInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the console remembers between runs, in a properties file. Anything unreadable falls back to its default. */
final class Settings {
    private static final int MOST_RECENT = 8;

    private final Path file;
    private final Properties stored = new Properties();
    private final ObjectProperty<Theme> theme = new SimpleObjectProperty<>(Theme.LIGHT);
    private final BooleanProperty autoSolve = new SimpleBooleanProperty(true);
    private final ObjectProperty<SolveOptions> options = new SimpleObjectProperty<>(SolveOptions.DEFAULT);
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    /** The window's size when it is not maximised. */
    record WindowSize(double width, double height, boolean maximised) {}

    Settings(Path file) {
        this.file = file;
        try (InputStream in = Files.newInputStream(file)) {
            stored.load(in);
        } catch (IOException | IllegalArgumentException absentOrDamaged) {
            stored.clear();
        }
        read("theme", Theme::valueOf).ifPresent(theme::set);
        autoSolve.set(!"false".equals(stored.getProperty("autoSolve")));
        read("engine", text -> options.get().withEngine(Engine.valueOf(text))).ifPresent(options::set);
        read("gap", text -> options.get().withGap(Double.parseDouble(text))).ifPresent(options::set);
        read("timeLimitMillis", text -> options.get().withTimeLimit(Duration.ofMillis(Long.parseLong(text))))
                .ifPresent(options::set);
        for (int i = 0; i < MOST_RECENT; i++) {
            read("recent." + i, Path::of).ifPresent(recent::add);
        }
        Stream.of(theme, autoSolve, options)
                .forEach(setting -> setting.addListener((property, before, now) -> write()));
    }

    /** The usual place for this user's settings. */
    static Path usualFile() {
        String folder = Stream.of("XDG_CONFIG_HOME", "APPDATA")
                .map(System::getenv)
                .filter(value -> value != null && !value.isBlank())
                .findFirst()
                .orElse(System.getProperty("user.home") + "/.config");
        return Path.of(folder, "gridmend", "console.properties");
    }

    ObjectProperty<Theme> theme() {
        return theme;
    }

    BooleanProperty autoSolve() {
        return autoSolve;
    }

    ObjectProperty<SolveOptions> options() {
        return options;
    }

    /** The last case comes first. */
    ObservableList<Path> recent() {
        return recent;
    }

    void noteOpened(Path opened) {
        recent.setAll(Stream.concat(Stream.of(opened), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList());
        write();
    }

    WindowSize windowSize() {
        return new WindowSize(
                length("width", 1280), length("height", 800), "true".equals(stored.getProperty("maximised")));
    }

    void noteWindowSize(WindowSize size) {
        stored.setProperty("width", Double.toString(size.width()));
        stored.setProperty("height", Double.toString(size.height()));
        stored.setProperty("maximised", Boolean.toString(size.maximised()));
        write();
    }

    private double length(String key, double usual) {
        return read(key, Double::valueOf)
                .filter(pixels -> pixels >= 400 && pixels <= 20_000)
                .orElse(usual);
    }

    private <T> Optional<T> read(String key, Function<String, T> parser) {
        try {
            return Optional.ofNullable(stored.getProperty(key)).map(parser);
        } catch (IllegalArgumentException | InvalidInputException damaged) {
            return Optional.empty();
        }
    }

    private void write() {
        stored.setProperty("theme", theme.get().name());
        stored.setProperty("autoSolve", Boolean.toString(autoSolve.get()));
        stored.setProperty("engine", options.get().engine().name());
        stored.setProperty("gap", Double.toString(options.get().gap()));
        stored.setProperty(
                "timeLimitMillis",
                options.get()
                        .timeLimit()
                        .map(limit -> Long.toString(limit.toMillis()))
                        .orElse(""));
        for (int i = 0; i < recent.size(); i++) {
            stored.setProperty("recent." + i, recent.get(i).toString());
        }
        try {
            WholeFile.write(file, out -> stored.store(out, null));
        } catch (InvalidInputException readOnlyHome) {
            // The settings still hold for this run, and that is no reason to interrupt an operator.
            Logger.getLogger(Settings.class.getName()).log(Level.FINE, "Settings were not saved", readOnlyHome);
        }
    }
}
