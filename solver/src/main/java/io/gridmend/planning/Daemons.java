package io.gridmend.planning;

import java.util.concurrent.ThreadFactory;

/** Threads that never keep a program from ending: a native solve may outlive the run that started it. */
final class Daemons {
    private Daemons() {}

    static ThreadFactory named(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
