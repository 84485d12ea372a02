package io.gridmend.planning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** A radial topology as trees that hang from the leads. */
final class Forest {
    private final Subproblem problem;
    private final int[] order;
    private final int[] lineAbove;

    Forest(Subproblem problem, BitSet closed) {
        this.problem = problem;
        List<List<Integer>> linesAt = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(problem.buses())
                .toList();
        closed.stream().forEach(l -> {
            linesAt.get(problem.from(l)).add(l);
            linesAt.get(problem.to(l)).add(l);
        });
        order = new int[problem.buses()];
        lineAbove = new int[problem.buses()];
        int found = 0;
        for (int b = 0; b < order.length; b++) {
            if (problem.isLead(b)) {
                order[found++] = b;
                lineAbove[b] = -1;
            }
        }
        for (int i = 0; i < found; i++) {
            for (int l : linesAt.get(order[i])) {
                if (l != lineAbove[order[i]]) {
                    int below = problem.from(l) + problem.to(l) - order[i];
                    lineAbove[below] = l;
                    order[found++] = below;
                }
            }
        }
    }

    /** The buses, each after the one above it. */
    int busAt(int place) {
        return order[place];
    }

    /** The line toward the lead; -1 at a lead. */
    int lineAbove(int bus) {
        return lineAbove[bus];
    }

    int busAbove(int bus) {
        return problem.from(lineAbove[bus]) + problem.to(lineAbove[bus]) - bus;
    }

    /** The closed lines of the loop that closing this line would make, in order from its {@code from} end to its {@code to} end. */
    List<Integer> loopOf(int line) {
        List<Integer> up = pathToLead(problem.from(line));
        List<Integer> down = pathToLead(problem.to(line));
        while (!up.isEmpty() && !down.isEmpty() && up.get(up.size() - 1).equals(down.get(down.size() - 1))) {
            up.remove(up.size() - 1);
            down.remove(down.size() - 1);
        }
        Collections.reverse(down);
        up.addAll(down);
        return up;
    }

    private List<Integer> pathToLead(int bus) {
        List<Integer> lines = new ArrayList<>();
        for (int b = bus; lineAbove[b] >= 0; b = busAbove(b)) {
            lines.add(lineAbove[b]);
        }
        return lines;
    }
}
