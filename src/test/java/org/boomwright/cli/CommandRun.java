package org.boomwright.cli;

import java.io.PrintWriter;
import java.io.StringWriter;

/** What a command printed and returned. */
public record CommandRun(int exitCode, String out, String err) {
    public static CommandRun of(Object command, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exitCode = Commands.execute(command, new PrintWriter(out), new PrintWriter(err), args);
        return new CommandRun(exitCode, out.toString(), err.toString());
    }
}
