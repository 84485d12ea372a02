package io.gridmend.console;

import java.util.HashSet;
import java.util.Set;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What the console tells the user without interrupting. */
final class Messages {
    private final StringProperty notice = new SimpleStringProperty("");
    private final StringProperty remark = new SimpleStringProperty("");
    private final Set<String> noticesGiven = new HashSet<>();

    /** Stays above the window's content until it is dismissed. */
    StringProperty notice() {
        return notice;
    }

    /** Shows in the status bar for a moment. */
    StringProperty remark() {
        return remark;
    }

    void notice(String text) {
        notice.set(text);
    }

    /** For what every solve would say again. */
    void noticeOnce(String text) {
        if (noticesGiven.add(text)) {
            notice(Problem.sentence(text));
        }
    }

    void remark(String text) {
        remark.set(text);
    }
}
