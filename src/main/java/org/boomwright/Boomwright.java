package org.boomwright;

import org.boomwright.cli.Commands;

/** The entry point of the jar: a command, or with none the web application. */
public final class Boomwright {
    private Boomwright() {}

    public static void main(String[] args) {
        int exitCode = Commands.execute(args);
        // After a successful start the server's threads must live on.
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }
}
