package io.gridmend.console;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;

/**
 * Where view models run slow work, and how its results get back to the window's thread.
 *
 * @param worker must start each task without waiting for earlier ones, which may be slow to notice a cancel
 */
record Background(Executor worker, Executor window) {
    static Background forWindow() {
        return new Background(
                Executors.newCachedThreadPool(task -> {
                    Thread thread = new Thread(task, "gridmend-background");
                    thread.setDaemon(true);
                    return thread;
                }),
                Platform::runLater);
    }

    /** Does the work in the background, then hands its result, or what went wrong, to the window's thread. */
    <T> void run(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
        worker.execute(() -> {
            try {
                T result = work.get();
                window.execute(() -> done.accept(result));
            } catch (RuntimeException | Error failure) {
                window.execute(() -> failed.accept(failure));
            }
        });
    }
}
