package io.gridmend.study;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.network.Pv;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** A case under a scenario: checked, with its profiles brought to the horizon's steps. */
public final class Event {
    private final Case source;
    private final Scenario scenario;
    private final Horizon horizon;
    private final Map<String, Series> shapes = new ConcurrentHashMap<>();

    private Event(Case source, Scenario scenario) {
        this.source = source;
        this.scenario = scenario;
        this.horizon = scenario.horizon().applyTo(source.horizon());
    }

    /**
     * Applies a scenario, which need not be one of the case's own.
     *
     * @throws InvalidInputException if either is unsound, or they don't fit together
     */
    public static Event of(Case source, Scenario scenario) {
        Faults faults = new Faults();
        CaseChecks.checkWithoutScenarios(source, faults);
        ScenarioChecks.check(source, scenario, faults);
        faults.throwIfAny();
        return new Event(source, scenario);
    }

    public Case source() {
        return source;
    }

    public Scenario scenario() {
        return scenario;
    }

    public Network network() {
        return source.network();
    }

    public Costs costs() {
        return source.costs();
    }

    public Horizon horizon() {
        return horizon;
    }

    /** Whether a line or device is among the outages. A bus never is, even if it shares its ID with one. */
    public boolean isOut(Element element) {
        return !(element instanceof Bus) && scenario.outages().contains(element.id());
    }

    /** Whether the control room can move this line's switch: it has a remote one that is neither unavailable nor held. */
    public boolean isOperable(Line line) {
        return line.rcs()
                && !scenario.unavailableSwitches().contains(line.id())
                && !scenario.hold().containsKey(line.id());
    }

    /** Whether the line is closed before any fault or plan moves it: as it is held, else as it normally is. */
    public boolean standsClosed(Line line) {
        SwitchPosition held = scenario.hold().get(line.id());
        return held == null ? !line.normallyOpen() : held == SwitchPosition.CLOSED;
    }

    public double demandKw(Load load, int step) {
        return load.kw() * factor(load, load.profile(), step);
    }

    public double demandKvar(Load load, int step) {
        return load.kvar() * factor(load, load.profile(), step);
    }

    /** What a PV unit could give: nothing if it is out, and its full power even at a dead bus. */
    public double availableKw(Pv pv, int step) {
        return isOut(pv) ? 0 : pv.kw() * pv.efficiency() * factor(pv, pv.profile(), step);
    }

    public double initialSoc(Battery battery) {
        return scenario.initialSoc().getOrDefault(battery.id(), battery.initialSoc());
    }

    /** When a step begins, as "13:00", or as "day 2 13:00" where the horizon spans days. */
    public String timeOf(int step) {
        double firstRowMinute = source.profiles()
                .start()
                .map(start -> start.getHour() * 60 + start.getMinute())
                .orElse(0);
        long first = Math.round(firstRowMinute + horizon.startHour() * 60);
        long minute = Math.round(firstRowMinute + horizon.hourOf(step) * 60);
        String clock = String.format(Locale.ROOT, "%02d:%02d", minute / 60 % 24, minute % 60);
        long day = minute / 1440 - first / 1440;
        boolean oneDay = first % 1440 + horizon.hours() * 60 <= 1440;
        if (oneDay) {
            return day == 0 ? clock : "24:00";
        }
        return "day " + (day + 1) + " " + clock;
    }

    private double factor(Device device, Optional<String> profile, int step) {
        double shape = profile.isEmpty()
                ? 1
                : shapes.computeIfAbsent(
                                profile.get(), name -> source.profiles().resample(name, horizon))
                        .at(step);
        return shape * scenario.scale().getOrDefault(device.id(), 1.0);
    }
}
