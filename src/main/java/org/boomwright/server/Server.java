package org.boomwright.server;

import java.util.List;
import org.boomwright.input.InputException;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.builder.SpringApplicationBuilder;

/** Starts a service, which then runs until the process is stopped. */
public final class Server {
    private Server() {}

    /** The settings are Spring's {@code --name=value} arguments. */
    public static void serve(List<String> settings) {
        start(new SpringApplicationBuilder(WebApplication.class), settings);
    }

    public static void work(List<String> settings) {
        start(
                new SpringApplicationBuilder(WorkerApplication.class)
                        .web(WebApplicationType.NONE)
                        .initializers(context -> {
                            if (context.getEnvironment()
                                    .getProperty("boomwright.database", "")
                                    .isEmpty()) {
                                throw new InputException(
                                        "boomwright.database",
                                        "is needed: workers share their jobs through PostgreSQL");
                            }
                        }),
                settings);
    }

    private static void start(SpringApplicationBuilder application, List<String> settings) {
        application.logStartupInfo(false).run(settings.toArray(String[]::new));
    }
}
