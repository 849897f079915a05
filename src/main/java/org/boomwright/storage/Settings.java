package org.boomwright.storage;

import org.boomwright.input.InputException;
import org.boomwright.input.Require;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DefaultValue;

/**
 * What an operator can set, each as {@code --boomwright.NAME=VALUE} or in the environment.
 *
 * @param data the folder of the embedded database
 * @param database a PostgreSQL JDBC URL, which replaces the embedded database
 * @param publicUrl the address under which others reach the server, for links
 * @param threads how many threads a run may use in this process; 0 means one per core
 * @param maxQueuedRuns how many unfinished runs one designer may have
 * @param maxEvaluations the largest budget of one search
 */
@ConfigurationProperties("boomwright")
public record Settings(
        @DefaultValue("data") String data,
        @DefaultValue("") String database,
        @DefaultValue("") String publicUrl,
        @DefaultValue("0") int threads,
        @DefaultValue("3") int maxQueuedRuns,
        @DefaultValue("5000000") int maxEvaluations) {

    public Settings {
        Require.between("boomwright.threads", threads, 0, 1024);
        Require.positive("boomwright.max-queued-runs", maxQueuedRuns);
        Require.positive("boomwright.max-evaluations", maxEvaluations);
        if (!publicUrl.isEmpty() && !publicUrl.matches("https?://\\S+")) {
            throw new InputException("boomwright.public-url", "must begin with https:// or http://");
        }
    }

    public int searchThreads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }
}
