package io.gridmend.console;

import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.layout.Region;
import org.controlsfx.control.NotificationPane;

/** Shows notices above the page until they are dismissed. The page moves down, so that its verdict stays in sight. */
final class NoticeBar extends NotificationPane {
    NoticeBar(Region page, Messages messages) {
        super(page);
        setShowFromTop(true);
        setOnHidden(hidden -> {
            if (!isShowing()) {
                messages.notice("");
            }
        });
        // The bar is part of the skin, and can show nothing before that is in place.
        skinProperty()
                .addListener((property, before, skin) -> Platform.runLater(() -> {
                    ((Region) lookup(".notification-bar"))
                            .heightProperty()
                            .subscribe(height -> page.setPadding(new Insets(height.doubleValue(), 0, 0, 0)));
                    messages.notice().subscribe(this::display);
                }));
    }

    private void display(String notice) {
        if (notice.isEmpty()) {
            hide();
        } else {
            setText(notice);
            show();
        }
    }
}
