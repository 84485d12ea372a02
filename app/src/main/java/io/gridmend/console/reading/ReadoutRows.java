package io.gridmend.console.reading;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Capacitor;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Grid;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import io.gridmend.network.Turbine;
import io.gridmend.plan.Quantity;
import io.gridmend.study.Event;
import io.gridmend.study.Numbers;
import io.gridmend.study.SwitchPosition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;

/** Words the figures of each kind of element. */
final class ReadoutRows {
    private final Element element;
    private final Moment moment;
    private final Event event;
    private final List<Readout.Row> rows = new ArrayList<>();

    ReadoutRows(Element element, Moment moment) {
        this.element = element;
        this.moment = moment;
        this.event = moment.event();
    }

    List<Readout.Row> rows() {
        if (element instanceof Bus bus) {
            bus(bus);
        } else if (element instanceof Line line) {
            line(line);
        } else if (element instanceof Device device) {
            device(device);
        }
        return rows;
    }

    private void bus(Bus bus) {
        add("Nominal", Numbers.plain(bus.kv()) + " kV");
        if (moment.isDead(bus.id())) {
            add("State", "Dead");
            return;
        }
        figure("Voltage", Quantity.VOLTAGE_PU, pu -> Amounts.pu(pu) + (moment.isAtLimit(bus) ? ", at its limit" : ""));
        moment.islandOf(bus.id())
                .ifPresent(island -> add(
                        "Island",
                        (island + 1) + ", led by "
                                + moment.islands().get(island).lead().id()));
    }

    private void line(Line line) {
        String position = moment.isClosed(line) ? "Closed" : "Open";
        add(
                "State",
                event.isOut(line)
                        ? "Faulted"
                        : position + (line.normallyOpen() ? ", normally open" : ", normally closed"));
        add("Switch", switchOf(line));
        if (moment.isClosed(line) && !moment.isDead(line.from())) {
            double sign = moment.value(line, Quantity.KW).orElse(0) < 0 ? -1 : 1;
            String way = sign < 0 ? line.to() + " to " + line.from() : line.from() + " to " + line.to();
            figure("Flow " + way, Quantity.KW, kw -> power(sign));
            moment.loading(line)
                    .ifPresent(share ->
                            add("Loading", Amounts.percent(share) + (moment.isAtLimit(line) ? ", at its limit" : "")));
        }
        add("Rating", Double.isFinite(line.ratingKva()) ? Amounts.number(line.ratingKva()) + " kVA" : "Unlimited");
    }

    private String switchOf(Line line) {
        SwitchPosition held = event.scenario().hold().get(line.id());
        if (held != null) {
            return held == SwitchPosition.OPEN ? "Held open" : "Held closed";
        }
        if (!line.rcs()) {
            return "No RCS";
        }
        return event.scenario().unavailableSwitches().contains(line.id()) ? "RCS unavailable" : "RCS available";
    }

    private void device(Device device) {
        add(
                "Bus",
                device.bus()
                        + (moment.isDead(device.bus()) ? ", dead" : "")
                        + (moment.isLead(device) ? "; leads its island" : ""));
        if (event.isOut(device)) {
            add("State", "Out of service");
        }
        if (device instanceof Load load) {
            add(
                    load.critical() ? "Critical demand" : "Interruptible demand",
                    Amounts.kw(event.demandKw(load, moment.step())));
            figure("Served", Quantity.KW, kw -> Amounts.kw(kw) + " (" + Amounts.served(moment.servedShare(load)) + ")");
        } else if (device instanceof Pv pv) {
            double available = event.availableKw(pv, moment.step());
            add("Available", Amounts.kw(available));
            figure("Output", Quantity.KW, kw -> power(1));
            figure("Curtailed", Quantity.KW, kw -> Amounts.kw(available - kw));
        } else if (device instanceof Battery battery) {
            battery(battery);
        } else if (device instanceof Turbine turbine) {
            figure("Output", Quantity.KW, kw -> power(1));
            add("Range", Amounts.number(turbine.minKw()) + " to " + Amounts.kw(turbine.maxKw()));
        } else if (device instanceof Grid grid) {
            figure("Import", Quantity.KW, kw -> power(1));
            add("Set-point", Amounts.pu(grid.voltagePu()));
        } else if (device instanceof Capacitor capacitor) {
            figure("Output", Quantity.KVAR, kvar -> Amounts.number(kvar) + " kvar");
            add("Rating", Amounts.number(capacitor.kvar()) + " kvar");
        }
    }

    private void battery(Battery battery) {
        add(
                moment.isPlanned() ? "SOC at " + event.timeOf(moment.step() + 1) : "Initial SOC",
                Amounts.percent(moment.soc(battery)) + (moment.isDrained(battery) ? ", at its limit" : ""));
        boolean charging = moment.value(battery, Quantity.KW).orElse(0) < 0;
        figure(charging ? "Charging" : "Discharging", Quantity.KW, kw -> power(charging ? -1 : 1));
        add("Capacity", Amounts.kwh(battery.kwh()));
    }

    private String power(double sign) {
        return Amounts.kw(sign * moment.value(element, Quantity.KW).orElseThrow()) + ", "
                + Amounts.number(sign * moment.value(element, Quantity.KVAR).orElseThrow()) + " kvar";
    }

    private void figure(String name, Quantity quantity, DoubleFunction<String> wording) {
        moment.value(element, quantity).ifPresent(value -> add(name, wording.apply(value)));
    }

    private void add(String name, String value) {
        rows.add(new Readout.Row(name, value));
    }
}
