package org.boomwright.panel.outcome;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PreDestroy;
import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.boomwright.decision.DecisionMatrix;
import org.boomwright.decision.Weights;
import org.boomwright.decision.ranking.RankingSettings;
import org.boomwright.decision.verdict.Decision;
import org.boomwright.decision.verdict.Firmness;
import org.springframework.stereotype.Service;

/** Works out how firm a winner is, once for all who ask. Large matrices take turns on one thread, to spare the pages. */
@Service
public class FirmnessChecks {
    /** Up to this many variants, the check is too quick to be worth a wait on the page. */
    private static final int CHECKED_AT_ONCE = 200;

    private static final int CACHED_CHECKS = 16;

    private final ExecutorService background = Executors.newSingleThreadExecutor();
    private final AsyncCache<Question, Optional<Firmness>> checks = Caffeine.newBuilder()
            .maximumSize(CACHED_CHECKS)
            .expireAfterAccess(Duration.ofMinutes(10))
            .buildAsync();

    /** A new answer that leaves the weights as they are needs no new check. */
    private record Question(DecisionMatrix matrix, RankingSettings settings, Weights weights, Set<String> broken) {}

    FirmnessChecks() {}

    /** The result is empty for a single variant. */
    public CompletableFuture<Optional<Firmness>> of(Decision decision) {
        Question question = new Question(
                decision.matrix(),
                decision.inputs().settings().ranking(),
                decision.weights(),
                decision.inputs().brokenRequirements().keySet());
        return checks.get(
                question,
                (asked, unused) -> decision.matrix().rows().size() <= CHECKED_AT_ONCE
                        ? CompletableFuture.completedFuture(decision.firmness())
                        : CompletableFuture.supplyAsync(decision::firmness, background));
    }

    @PreDestroy
    void stop() {
        background.shutdownNow();
    }
}
