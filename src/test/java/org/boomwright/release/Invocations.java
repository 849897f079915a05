package org.boomwright.release;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.boomwright.cli.Commands;
import org.boomwright.release.Surface.Facts;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** What users type to reach the product: commands with their options, and the addresses of pages. */
final class Invocations {
    private Invocations() {}

    static Map<String, Facts> commands() {
        Map<String, Facts> commands = new HashMap<>();
        add("boomwright", new CommandLine(Commands.class), commands);
        return commands;
    }

    static Map<String, Facts> routes() {
        Map<String, Facts> routes = new HashMap<>();
        for (Class<?> view : Signatures.productTypes()) {
            Stream.concat(
                            Stream.of(view.getAnnotationsByType(Route.class)).map(Route::value),
                            Stream.of(view.getAnnotationsByType(RouteAlias.class))
                                    .map(RouteAlias::value))
                    .forEach(route -> routes.computeIfAbsent("pages", unused -> new Facts())
                            .stated()
                            .add("/" + route));
        }
        return routes;
    }

    private static void add(String path, CommandLine command, Map<String, Facts> commands) {
        Facts facts = new Facts();
        for (OptionSpec option : command.getCommandSpec().options()) {
            for (String name : option.names()) {
                String single = option.arity().max() == 0 ? name : name + "=VALUE";
                facts.implied().add(single);
                facts.stated().add(single + (option.isMultiValue() ? option.splitRegex() + "..." : ""));
            }
            if (option.required()) {
                facts.stated().add(Surface.DEMAND + "give " + option.longestName());
            }
        }
        for (PositionalParamSpec argument : command.getCommandSpec().positionalParameters()) {
            facts.stated().add("argument " + argument.index().min());
            if (argument.required()) {
                facts.stated()
                        .add(Surface.DEMAND + "give argument "
                                + argument.index().min());
            }
        }
        commands.put(path, facts);
        // The map holds each alias as a key of its own.
        command.getSubcommands().forEach((name, subcommand) -> add(path + " " + name, subcommand, commands));
    }
}
