package io.gridmend.audit;

import io.gridmend.plan.Plan;
import io.gridmend.plan.Solution;
import io.gridmend.plan.Window;
import io.gridmend.study.Event;
import java.util.List;

/**
 * Checks every rule of the model against a plan's own series, and recomputes its cost.
 *
 * <p>It is the second opinion on the solver, so it shares nothing with it but the input: not even the topology package.
 */
public final class Audit {
    private Audit() {}

    /** What the plan breaks: nothing if it is valid. A plan with no solution is never valid. */
    public static List<Violation> of(Event event, Plan plan) {
        Findings findings = new Findings(event);
        ShapeAudit.check(event, plan, findings);
        if (!findings.violations().isEmpty()) {
            return findings.violations();
        }
        Solution solution = plan.solution().orElseThrow();
        Energisation energisation = new Energisation(event);
        SwitchAudit switches = new SwitchAudit(event, energisation, findings);
        DeviceAudit devices = new DeviceAudit(event, energisation, solution.schedule(), findings);
        StorageAudit storage = new StorageAudit(event, energisation, solution.schedule(), findings);
        FlowAudit flows = new FlowAudit(event, energisation, solution.schedule(), solution.feedback(), findings);
        for (Window window : solution.windows()) {
            switches.check(window);
            storage.check(window);
            for (int step = window.firstStep(); step < window.endStep(); step++) {
                devices.check(step);
                flows.check(window, step);
            }
        }
        CostAudit.check(event, solution, findings);
        return findings.violations();
    }
}
