package io.gridmend.cli;

import io.gridmend.console.Console;
import io.gridmend.study.InvalidInputException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Opens the console, if a window can open here. */
@FunctionalInterface
interface Desktop {
    Desktop SYSTEM = (caseFile, scenario) -> {
        boolean needsX11 = System.getProperty("os.name").equals("Linux");
        if (needsX11 && System.getenv().getOrDefault("DISPLAY", "").isEmpty()) {
            return Optional.of(
                    "no window can open: there is no display (DISPLAY is not set); run it on a desktop, or through ssh -X");
        }
        try {
            Console.open(caseFile, scenario);
            return Optional.empty();
        } catch (InvalidInputException invalid) {
            throw invalid;
        } catch (RuntimeException | UnsatisfiedLinkError failure) {
            return Optional.of(obstacle(failure));
        }
    };

    /** Returns when the window has closed, or at once with why none can open and what to do. */
    Optional<String> open(Optional<Path> caseFile, Optional<String> scenario);

    /** JavaFX tells these causes apart only in its messages. */
    static String obstacle(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = String.valueOf(cause.getMessage());
        if (message.contains("DISPLAY")) {
            return "no window can open: the display that DISPLAY names doesn't answer; run it on a desktop, or through ssh -X";
        }
        if (message.toLowerCase(Locale.ROOT).contains("gtk")) {
            return "no window can open: GTK 3 is missing; install it (Debian, Ubuntu: sudo apt install libgtk-3-0)";
        }
        return "no window can open: " + message;
    }
}
