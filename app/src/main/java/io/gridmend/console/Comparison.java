package io.gridmend.console;

import io.gridmend.console.reading.Amounts;
import io.gridmend.study.Event;
import io.gridmend.study.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** One row of the Compare tab: an event, and its plan or the reason that it has none. */
final class Comparison {
    private final String name;
    private final int colourIndex;
    private final Event event;
    private final Optional<Answer> answer;
    private final String status;
    private final BooleanProperty charted = new SimpleBooleanProperty(true);
    private final Map<List<Object>, Double> figures = new HashMap<>();

    /** The columns of figures. */
    enum Column {
        HOURS("Horizon", "h"),
        SHED("Shed", "kWh"),
        CRITICAL_SHED("Critical shed", "kWh"),
        SOLAR("Solar available", "kWh"),
        CURTAILED("Curtailed", "kWh"),
        NET_CHARGE("Net charge", "kWh"),
        TURBINES("Turbines", "kWh"),
        OPERATIONS("Switchings", "all buses"),
        COST("Cost", "all buses");

        private final String title;
        private final String unit;

        Column(String title, String unit) {
            this.title = title;
            this.unit = unit;
        }

        String title() {
            return title;
        }

        /** The unit, or for a figure that no one bus has, its scope. */
        String unit() {
            return unit;
        }

        String format(double value) {
            return switch (this) {
                case HOURS, OPERATIONS -> Numbers.plain(value);
                case COST -> Amounts.cost(value);
                case SHED, CRITICAL_SHED ->
                    value > 0 && value < 0.05 ? Amounts.shortfall(value) : Amounts.fixed(value, 1);
                case SOLAR, CURTAILED, NET_CHARGE, TURBINES -> Amounts.fixed(value, 1);
            };
        }
    }

    Comparison(String name, int colourIndex, Event event, Optional<Answer> answer, String status) {
        this.name = name;
        this.colourIndex = colourIndex;
        this.event = event;
        this.answer = answer;
        this.status = status;
    }

    String name() {
        return name;
    }

    int colourIndex() {
        return colourIndex;
    }

    Event event() {
        return event;
    }

    Optional<Answer> answer() {
        return answer;
    }

    String status() {
        return status;
    }

    String acVerdict() {
        return answer.map(found -> found.ac().passes() ? "Passed" : "Failed").orElse("–");
    }

    BooleanProperty charted() {
        return charted;
    }

    /** A figure for one bus or for all; NaN if there is no plan. */
    double figure(Column column, Optional<String> busId) {
        return figures.computeIfAbsent(
                List.of(column, busId),
                key -> answer.map(found -> figure(column, found, new Totals(found, busId)))
                        .orElse(Double.NaN));
    }

    private static double figure(Column column, Answer found, Totals totals) {
        return switch (column) {
            case HOURS -> found.event().horizon().hours();
            case SHED -> totals.shedKwh();
            case CRITICAL_SHED -> totals.criticalShedKwh();
            case SOLAR -> totals.solarAvailableKwh();
            case CURTAILED -> totals.curtailedKwh();
            case NET_CHARGE -> totals.netChargeKwh();
            case TURBINES -> totals.turbineKwh();
            case OPERATIONS -> found.operations().size();
            case COST -> found.solution().cost().total();
        };
    }
}
