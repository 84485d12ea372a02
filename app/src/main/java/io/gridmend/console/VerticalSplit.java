package io.gridmend.console;

import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;

/** One part over another, which keep their proportions when the window is resized. A plain split pane doesn't. */
final class VerticalSplit extends SplitPane {
    private double upperShare;
    private double laidOutHeight;
    private int laidOutParts;

    VerticalSplit(double upperShare, Node... parts) {
        super(parts);
        this.upperShare = upperShare;
        setOrientation(Orientation.VERTICAL);
    }

    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getHeight() != laidOutHeight || getItems().size() != laidOutParts) {
            laidOutHeight = getHeight();
            laidOutParts = getItems().size();
            setDividerPositions(upperShare);
            super.layoutChildren();
        } else if (isPressed() && !getDividers().isEmpty()) {
            upperShare = getDividers().get(0).getPosition();
        }
    }
}
