package io.gridmend.study;

import io.gridmend.network.Battery;
import io.gridmend.network.Bus;
import io.gridmend.network.Element;
import io.gridmend.network.Line;
import io.gridmend.network.Load;
import io.gridmend.network.Network;
import io.gridmend.network.Pv;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The rules that a scenario must keep to apply to a case. */
final class ScenarioChecks {
    private final Network network;
    private final String where;
    private final Faults faults;

    private ScenarioChecks(Network network, String where, Faults faults) {
        this.network = network;
        this.where = where;
        this.faults = faults;
    }

    static String label(Scenario scenario) {
        return "scenario \"" + scenario.id() + "\"";
    }

    static void check(Case subject, Scenario scenario, Faults faults) {
        String where = label(scenario);
        ScenarioChecks checks = new ScenarioChecks(subject.network(), where, faults);
        checks.names("outages", scenario.outages(), "line or device", element -> !(element instanceof Bus));
        checks.names("unavailableSwitches", scenario.unavailableSwitches(), "line", Line.class::isInstance);
        checks.names("hold", scenario.hold().keySet(), "line", Line.class::isInstance);
        checks.names(
                "scale",
                scenario.scale().keySet(),
                "load or PV unit",
                element -> element instanceof Load || element instanceof Pv);
        checks.names("initialSoc", scenario.initialSoc().keySet(), "battery", Battery.class::isInstance);
        scenario.scale().forEach((id, factor) -> Range.NOT_NEGATIVE.check(faults, where + ", scale", id, factor));
        scenario.initialSoc().forEach((id, soc) -> Range.FRACTION.check(faults, where + ", initialSoc", id, soc));
        scenario.socFairness().ifPresent(spread -> Range.FRACTION.check(faults, where, "socFairness", spread));

        Horizon horizon = scenario.horizon().applyTo(subject.horizon());
        String horizonWhere = scenario.horizon().equals(HorizonChange.NONE) ? "horizon" : where + ", horizon";
        if (HorizonChecks.check(horizon, horizonWhere, faults)) {
            HorizonChecks.checkFit(subject, horizon, horizonWhere, faults);
        }
    }

    private void names(String key, Set<String> ids, String noun, Predicate<Element> fits) {
        for (String id : ids) {
            Optional<Element> found = network.equipment(id);
            if (found.filter(fits).isPresent()) {
                continue;
            }
            String hint = found.map(other -> "; it is a " + other.kind().noun())
                    .orElseGet(() -> faults.suggestion(
                            id,
                            network.elements().stream()
                                    .filter(fits)
                                    .map(Element::id)
                                    .toList()));
            faults.add(where, key + " " + id, key + " names \"" + id + "\", which is not the id of any " + noun + hint);
        }
    }
}
