package io.gridmend.study;

import io.gridmend.network.Network;
import java.util.List;
import java.util.OptionalDouble;

/**
 * A network with its profiles, prices and saved scenarios: what a case file holds.
 *
 * @param kv the voltage of buses that name none in the file
 */
public record Case(
        String name,
        String description,
        OptionalDouble kv,
        double minVoltagePu,
        double maxVoltagePu,
        Horizon horizon,
        Costs costs,
        Profiles profiles,
        Network network,
        List<Scenario> scenarios) {
    public Case {
        scenarios = List.copyOf(scenarios);
    }

    /**
     * The saved scenario with this ID.
     *
     * @throws InvalidInputException if there is none
     */
    public Scenario scenario(String id) {
        List<String> ids = scenarios.stream().map(Scenario::id).toList();
        if (!ids.contains(id)) {
            String known = ids.isEmpty() ? "the case has no scenarios" : "the case has " + String.join(", ", ids);
            throw new InvalidInputException("there is no scenario \"" + id + "\"; " + known);
        }
        return scenarios.get(ids.indexOf(id));
    }

    public Case withNetwork(Network changed) {
        return new Case(
                name, description, kv, minVoltagePu, maxVoltagePu, horizon, costs, profiles, changed, scenarios);
    }

    public Case withScenarios(List<Scenario> changed) {
        return new Case(name, description, kv, minVoltagePu, maxVoltagePu, horizon, costs, profiles, network, changed);
    }
}
