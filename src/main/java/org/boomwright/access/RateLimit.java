package org.boomwright.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import java.time.Duration;

/** Allows each key a number of attempts per period, counted in this process. */
public final class RateLimit {
    private static final int MOST_KEYS = 100_000;

    private final LoadingCache<String, Bucket> buckets;

    public RateLimit(int attempts, Duration period) {
        buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(period)
                .build(key -> Bucket.builder()
                        .addLimit(limit -> limit.capacity(attempts).refillIntervally(attempts, period))
                        .build());
    }

    /** Counts an attempt, and tells whether it is still within the limit. */
    public boolean tryAttempt(String key) {
        return buckets.get(key).tryConsume(1);
    }

    /** Takes back an attempt that turned out to be harmless. */
    void refund(String key) {
        buckets.get(key).addTokens(1);
    }
}
