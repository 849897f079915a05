package org.boomwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import org.boomwright.files.json.Json;
import org.boomwright.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The root of the command line. */
@Command(
        name = "boomwright",
        description =
                "Designs the drive mechanisms of loaders and excavators. Without a command, serves the web application.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        versionProvider = Commands.Version.class,
        subcommands = {
            SizeCommand.class,
            EvaluateCommand.class,
            PoseCommand.class,
            DatasheetCommand.class,
            LogCommand.class,
            SynthesizeCommand.class,
            RankCommand.class,
            DigCommand.class,
            SlewingCommand.class,
            CalcCommand.class,
            ServiceCommands.Serve.class,
            ServiceCommands.Worker.class,
            BackupCommands.Save.class,
            BackupCommands.Restore.class
        })
public final class Commands {
    private static final int BAD_INPUT = 2;
    private static final Pattern SETTING = Pattern.compile("--[\\w-]+\\.[^=]+=.*");

    private Commands() {}

    /** Returns the exit code. */
    public static int execute(String... args) {
        List<String> arguments = new ArrayList<>(List.of(args));
        if (args.length == 0 || SETTING.matcher(args[0]).matches()) {
            arguments.add(0, "serve");
        }
        // Files are UTF-8 whatever the locale, and the output is usually redirected into one.
        PrintWriter out = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, UTF_8)));
        PrintWriter err = new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.err, UTF_8)), true);
        // Loading the JSON library takes a third of a second, which another core can spend while the options are read.
        ForkJoinPool.commonPool().execute(() -> Json.parse("{}"));
        try {
            return execute(new Commands(), out, err, arguments.toArray(String[]::new));
        } catch (OutOfMemoryError tooMuch) {
            err.println("Error: the input needs more than the "
                    + (Runtime.getRuntime().maxMemory() >> 20)
                    + " MB of memory that Java was given; raise that limit with -Xmx, or split the input");
            return BAD_INPUT;
        }
    }

    static int execute(Object command, PrintWriter out, PrintWriter err, String... args) {
        int exitCode = new CommandLine(command)
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((failure, commandLine, parsed) -> report(failure, err))
                .execute(args);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static int report(Exception failure, PrintWriter err) throws Exception {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException) {
                err.println("Error: " + cause.getMessage());
                return BAD_INPUT;
            }
        }
        throw failure;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "Boomwright "
                        + Objects.requireNonNullElse(
                                Commands.class.getPackage().getImplementationVersion(), "(unpackaged)")
            };
        }
    }
}
