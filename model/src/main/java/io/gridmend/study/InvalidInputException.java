package io.gridmend.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Bad input, with every fault that was found. Each is one line, fit to show to a user. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] faults;

    public InvalidInputException(List<String> faults) {
        super(String.join("\n", faults));
        this.faults = faults.toArray(String[]::new);
    }

    public InvalidInputException(String fault) {
        this(List.of(fault));
    }

    public List<String> faults() {
        return List.of(faults);
    }

    /** Runs a step that works on a file's content, and puts the file's name before any fault that it finds. */
    public static <T> T naming(Path file, Supplier<T> step) {
        try {
            return step.get();
        } catch (InvalidInputException invalid) {
            throw invalid.in(file);
        }
    }

    /** The same faults, each led by the name of the file that it was found in. */
    public InvalidInputException in(Path file) {
        return new InvalidInputException(
                faults().stream().map(fault -> file + ": " + fault).toList());
    }
}
