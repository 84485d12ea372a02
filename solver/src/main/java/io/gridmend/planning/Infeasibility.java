package io.gridmend.planning;

import io.gridmend.network.Capacitor;
import io.gridmend.network.Device;
import io.gridmend.network.Element;
import io.gridmend.network.Turbine;
import io.gridmend.study.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Puts into words which region has no plan, and what in it cannot give way. */
final class Infeasibility {
    private Infeasibility() {}

    static String describe(Subproblem problem) {
        Event event = problem.event();
        String when = event.horizon().windows() == 1
                ? ""
                : " in the window from " + event.timeOf(problem.start().step());
        List<Element> rigid = new ArrayList<>();
        problem.region().devices().stream()
                .filter(device -> isRigid(problem, device))
                .forEach(rigid::add);
        problem.region().lines().stream()
                .filter(line -> line.chargingKvar() != 0 || line.ratio() != 1)
                .forEach(rigid::add);
        // With everything else shed or idle, each bus would sit at its lead's voltage.
        problem.region().leads().stream()
                .filter(lead -> !rigid.contains(lead))
                .filter(lead -> lead.voltagePu() < event.source().minVoltagePu()
                        || lead.voltagePu() > event.source().maxVoltagePu())
                .forEach(rigid::add);
        String names = rigid.stream().limit(12).map(Element::label).collect(Collectors.joining(", "))
                + (rigid.size() > 12 ? " and more" : "");
        return "No plan keeps every limit" + when + " in the part of the network led by "
                + problem.region().leads().get(0).label() + "."
                + (rigid.isEmpty() ? "" : " Look at what can't be turned down there: " + names + ".");
    }

    private static boolean isRigid(Subproblem problem, Device device) {
        if (device instanceof Turbine turbine) {
            return turbine.minKw() > 0
                    || problem.start().kw(turbine).orElse(0.0) > turbine.rampDownKwPerHour() * problem.stepHours();
        }
        return device instanceof Capacitor capacitor && capacitor.kvar() != 0;
    }
}
