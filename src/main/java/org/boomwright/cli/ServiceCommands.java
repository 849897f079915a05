package org.boomwright.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.boomwright.input.InputException;
import org.boomwright.server.Server;
import org.springframework.core.NestedExceptionUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Unmatched;

/** The commands that keep running. They hand their arguments to Spring, which also reads the environment. */
final class ServiceCommands {
    private ServiceCommands() {}

    /** Spring has by then printed why it could not start. */
    private static int start(Consumer<List<String>> service, List<String> settings) {
        for (String setting : settings) {
            if (!setting.matches("--[^=]+\\.[^=]+=.*")) {
                throw new InputException(setting, "is not a setting; write one like --server.port=8080");
            }
        }
        try {
            service.accept(settings);
            return 0;
        } catch (RuntimeException e) {
            return NestedExceptionUtils.getMostSpecificCause(e) instanceof InputException ? 2 : 1;
        }
    }

    @Command(
            name = "serve",
            description = "Serves the web application.",
            footer = {
                "Settings, each as --NAME=VALUE:",
                "  server.port                  8080",
                "  server.address               127.0.0.1; 0.0.0.0 serves other computers too",
                "  boomwright.data              the data folder; ./data",
                "  boomwright.database          a PostgreSQL JDBC URL, in place of that folder",
                "  boomwright.public-url        the address to put in links",
                "  boomwright.trusted-proxies   whose X-Forwarded-For counts; loopback",
                "  spring.mail.host             an SMTP server for invitations; none",
                "  boomwright.mail-from         the sender's address in those mails",
                "  boomwright.threads           threads for a run; one per core",
                "  boomwright.take-jobs         true; false leaves all runs to the workers",
                "  boomwright.max-queued-runs   unfinished runs per designer; 3",
                "  boomwright.max-evaluations   the largest budget of a search; 5000000"
            })
    static final class Serve implements Callable<Integer> {
        @Unmatched
        private List<String> settings = new ArrayList<>();

        @Override
        public Integer call() {
            return start(Server::serve, settings);
        }
    }

    @Command(
            name = "worker",
            description = "Takes jobs from a PostgreSQL database, and serves no pages.",
            footer = "Settings: --boomwright.database=JDBC_URL [--boomwright.threads=N]")
    static final class Worker implements Callable<Integer> {
        @Unmatched
        private List<String> settings = new ArrayList<>();

        @Override
        public Integer call() {
            return start(Server::work, settings);
        }
    }
}
