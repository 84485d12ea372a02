package io.gridmend.study;

import io.gridmend.network.Load;
import io.gridmend.network.Pv;
import java.util.Optional;
import java.util.stream.Stream;

/** The rules for a horizon, and for the profiles that must cover it. */
final class HorizonChecks {
    private static final int MOST_STEPS = 105_408;
    private static final long MOST_BUS_STEPS = 2_000_000;

    private HorizonChecks() {}

    /** Returns whether the horizon is sound enough to count its steps. */
    static boolean check(Horizon horizon, String where, Faults faults) {
        boolean startFits = Range.NOT_NEGATIVE.check(faults, where, "startHour", horizon.startHour());
        boolean stepFits = Range.POSITIVE.check(faults, where, "stepMinutes", horizon.stepMinutes());
        boolean hoursFit = wholeSteps(horizon, "hours", horizon.hours(), where, faults);
        boolean windowFits = horizon.windowHours().isEmpty()
                || wholeSteps(horizon, "windowHours", horizon.windowHours().getAsDouble(), where, faults);
        if (stepFits && hoursFit && horizon.steps() > MOST_STEPS) {
            faults.add(
                    where,
                    "hours",
                    "hours is " + Numbers.plain(horizon.hours()) + ", which at stepMinutes "
                            + Numbers.plain(horizon.stepMinutes()) + " is over the limit of 105,408 steps");
            return false;
        }
        return startFits && stepFits && hoursFit && windowFits;
    }

    /** Checks a sound horizon against the size of the network and the profiles that its devices use. */
    static void checkFit(Case subject, Horizon horizon, String where, Faults faults) {
        long busSteps = (long) subject.network().buses().size() * horizon.windowSteps();
        if (busSteps > MOST_BUS_STEPS) {
            faults.add(
                    where,
                    "windowHours",
                    "one window has " + busSteps
                            + " bus-steps, over the limit of 2,000,000; shorten windowHours or lengthen stepMinutes");
        }
        Stream.concat(
                        subject.network().devices(Load.class).stream().map(Load::profile),
                        subject.network().devices(Pv.class).stream().map(Pv::profile))
                .flatMap(Optional::stream)
                .distinct()
                .filter(name -> subject.profiles().resolve(name).isPresent())
                .forEach(name -> covers(subject.profiles(), name, horizon, where, faults));
    }

    private static void covers(Profiles profiles, String name, Horizon horizon, String where, Faults faults) {
        double endHour = horizon.startHour() + horizon.hours();
        if (profiles.coveredHours(name) < endHour - 1e-6) {
            faults.add(
                    where,
                    "profile " + name,
                    "it ends at hour " + Numbers.plain(endHour) + ", but profile \"" + name + "\" ends at hour "
                            + Numbers.plain(profiles.coveredHours(name)) + "; add values or shorten hours");
        }
        Series values = profiles.values(name);
        for (int row = 0; row < values.size(); row++) {
            if (!(values.at(row) >= 0 && values.at(row) <= Range.NOT_NEGATIVE.most())) {
                faults.add(
                        "profiles",
                        name,
                        "value " + (row + 1) + " of \"" + name + "\" is " + Numbers.plain(values.at(row))
                                + " but must be " + Range.NOT_NEGATIVE.wording());
                return;
            }
        }
    }

    private static boolean wholeSteps(Horizon horizon, String key, double hours, String where, Faults faults) {
        if (!Range.POSITIVE.check(faults, where, key, hours) || faults.has(where, "stepMinutes")) {
            return false;
        }
        double steps = hours / horizon.stepHours();
        // Loose enough for 20 minutes written as 0.33333 hours.
        boolean whole = Math.rint(steps) >= 1 && Math.abs(steps - Math.rint(steps)) < 1e-4;
        if (!whole) {
            faults.add(
                    where,
                    key,
                    key + " is " + Numbers.plain(hours) + " but must be a whole number of steps, and stepMinutes is "
                            + Numbers.plain(horizon.stepMinutes()));
        }
        return whole;
    }
}
