package org.boomwright.access;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.github.bucket4j.Bucket;
import java.time.Duration;

/** Allows each key a number of attempts per period, counted in this process. */
public final class RateLimit {
    private static final int MOST_KEYS = 100_000;

    private final int attempts;
    private final Duration period;
    private final Cache<String, Bucket> buckets;

    public RateLimit(int attempts, Duration period) {
        this.attempts = attempts;
        this.period = period;
        this.buckets = Caffeine.newBuilder()
                .maximumSize(MOST_KEYS)
                .expireAfterAccess(period)
                .build();
    }

    /** Counts an attempt, and tells whether it is still within the limit. */
    public boolean tryAttempt(String key) {
        return bucket(key).tryConsume(1);
    }

    /** Takes back an attempt that turned out to be harmless. */
    void refund(String key) {
        bucket(key).addTokens(1);
    }

    private Bucket bucket(String key) {
        return buckets.asMap()
                .computeIfAbsent(
                        key,
                        unused -> Bucket.builder()
                                .addLimit(limit -> limit.capacity(attempts).refillIntervally(attempts, period))
                                .build());
    }
}
