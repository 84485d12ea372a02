package io.gridmend.planning;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;

/**
 * The searches of one window's regions, on threads of their own. The caller only watches, so it can leave at any moment
 * with the best plans so far, even while a native solver that can't be interrupted runs on.
 */
final class WindowSearch implements AutoCloseable {
    private static final int MOST_THREADS = 8;

    private final List<Incumbent> regions;
    private final Deadline deadline;
    private final ExecutorService threads;
    private final CountDownLatch running;
    private final AtomicReference<Throwable> failure = new AtomicReference<>();

    WindowSearch(List<Incumbent> regions, Method method, Deadline deadline) {
        this.regions = regions;
        this.deadline = deadline;
        running = new CountDownLatch(regions.size());
        threads = Executors.newFixedThreadPool(MOST_THREADS, Daemons.named("gridmend-search"));
        // Small regions first, so that none waits for a thread behind a large one.
        regions.stream()
                .sorted(Comparator.comparingInt(region -> region.problem().buses()))
                .forEach(region -> threads.execute(() -> {
                    try {
                        method.search().accept(region, deadline);
                    } catch (RuntimeException | Error thrown) {
                        failure.compareAndSet(null, thrown);
                    } finally {
                        running.countDown();
                    }
                }));
    }

    /** Waits a moment for the searches. Returns whether they have ended, or needn't go on. */
    boolean await(Duration moment) throws InterruptedException {
        boolean ended = running.await(moment.toNanos(), TimeUnit.NANOSECONDS);
        Throwable thrown = failure.get();
        if (thrown instanceof OutOfMemoryError full) {
            throw full;
        }
        if (thrown != null) {
            throw new IllegalStateException("The search failed: " + thrown, thrown);
        }
        return ended || infeasibleRegion().isPresent();
    }

    Optional<Subproblem> infeasibleRegion() {
        return regions.stream()
                .filter(region -> region.best().isEmpty() && Double.isInfinite(region.bound()))
                .map(Incumbent::problem)
                .findFirst();
    }

    /** The best plan of each region, once all have one. */
    Optional<Map<Subproblem, Dispatch>> plans() {
        Map<Subproblem, Dispatch> plans = new LinkedHashMap<>();
        regions.forEach(region -> region.best().ifPresent(plan -> plans.put(region.problem(), plan)));
        return plans.size() == regions.size() ? Optional.of(plans) : Optional.empty();
    }

    /** How much more these plans cost than the proved bounds. */
    double slack(Map<Subproblem, Dispatch> plans) {
        return regions.stream()
                .mapToDouble(region -> region.slack(Objects.requireNonNull(plans.get(region.problem()))))
                .sum();
    }

    @Override
    public void close() {
        deadline.endNow();
        threads.shutdownNow();
    }
}
