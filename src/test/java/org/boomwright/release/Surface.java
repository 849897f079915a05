package org.boomwright.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * One side of the product that others build on, as facts about subjects. A release's file has one line for each
 * subject: {@code subject: fact; fact}. Later code may add facts, but no demand on its users.
 */
enum Surface {
    API,
    COMMANDS,
    ROUTES,
    OUTPUTS;

    static final Path RELEASES = Path.of("src", "test", "resources", "released");

    /** Starts a fact that is a demand, such as an abstract method or a required option. It may go, but not come. */
    static final String DEMAND = "must ";

    /**
     * @param stated what a release writes down
     * @param implied what also holds, such as an inherited member
     */
    record Facts(Set<String> stated, Set<String> implied) {
        Facts() {
            this(new TreeSet<>(), new TreeSet<>());
        }

        boolean hold(String fact) {
            return stated.contains(fact) || implied.contains(fact);
        }
    }

    /** Writes down the present code as the release with this version; {@code scripts/pin-release} calls it. */
    public static void main(String[] arguments) throws IOException {
        Path release = Files.createDirectory(RELEASES.resolve(arguments[0]));
        for (Surface surface : values()) {
            Files.write(surface.file(release), lines(surface.present()));
        }
    }

    Map<String, Facts> present() {
        return switch (this) {
            case API -> Signatures.ofAllTypes();
            case COMMANDS -> Invocations.commands();
            case ROUTES -> Invocations.routes();
            case OUTPUTS -> Outputs.columnsAndKeys();
        };
    }

    Path file(Path release) {
        return release.resolve(name().toLowerCase(Locale.ROOT) + ".txt");
    }

    static List<String> lines(Map<String, Facts> subjects) {
        return new TreeMap<>(subjects)
                .entrySet().stream()
                        .map(subject -> subject.getKey() + ": "
                                + String.join("; ", subject.getValue().stated()))
                        .toList();
    }

    /** What would break a user of the released lines, in words. */
    static List<String> breaks(List<String> released, Map<String, Facts> present) {
        List<String> breaks = new ArrayList<>();
        for (String line : released) {
            String[] subjectAndFacts = line.split(": ", 2);
            String subject = subjectAndFacts[0];
            List<String> promised = List.of(subjectAndFacts[1].split("; ", -1));
            Facts now = present.get(subject);
            if (now == null) {
                breaks.add(subject + " is gone");
                continue;
            }
            promised.stream()
                    .filter(fact -> !fact.startsWith(DEMAND) && !now.hold(fact))
                    .forEach(fact -> breaks.add(subject + " lost: " + fact));
            now.stated().stream()
                    .filter(fact -> fact.startsWith(DEMAND) && !promised.contains(fact))
                    .forEach(fact -> breaks.add(subject + " gained a demand: " + fact));
        }
        return breaks;
    }
}
