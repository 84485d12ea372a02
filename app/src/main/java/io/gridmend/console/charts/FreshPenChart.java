package io.gridmend.console.charts;

import io.gridmend.console.picture.Typeface;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;

/**
 * A chart that starts each drawing with a new font, colour and stroke. FXGraphics2D skips setting a value that it
 * believes is in force, but the canvas discards them all after each drawing, so text would fall to the system's font.
 */
final class FreshPenChart extends JFreeChart {
    private static final long serialVersionUID = 1;

    FreshPenChart(Font font, XYPlot plot) {
        super(null, font, plot, true);
    }

    @Override
    public void draw(Graphics2D g, Rectangle2D area, @Nullable Point2D anchor, @Nullable ChartRenderingInfo info) {
        g.setFont(Typeface.regular(1));
        g.setPaint(Color.MAGENTA);
        g.setStroke(new BasicStroke(2));
        super.draw(g, area, anchor, info);
    }
}
