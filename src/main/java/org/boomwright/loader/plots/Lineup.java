package org.boomwright.loader.plots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boomwright.loader.Check;
import org.boomwright.loader.Loader;
import org.boomwright.loader.LoaderStudy;
import org.boomwright.loader.Variant;
import org.boomwright.loader.criteria.Evaluation;

/**
 * Up to four variants of one study that are shown together.
 *
 * @param remarks a sentence for each variant that cannot move and is left out, or that breaks a constraint
 */
public record Lineup(LoaderStudy study, List<Entrant> entrants, List<String> remarks) {
    public static final int LARGEST = 4;

    /** Leaves out the palette's orange, which would be lost on a yellow machine. */
    private static final List<Integer> COLOURS = List.of(0, 4, 2, 3);

    /** A variant that moves, with the palette colour that it has in every plot and in 3D. */
    public record Entrant(String name, Loader loader, int colour) {}

    public Lineup {
        entrants = List.copyOf(entrants);
        remarks = List.copyOf(remarks);
    }

    /** Takes the first variants that assemble without a dead point. */
    public static Lineup of(LoaderStudy study, List<Variant> variants) {
        List<Entrant> entrants = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (int i = 0; i < variants.size() && entrants.size() < LARGEST; i++) {
            Variant variant = variants.get(i);
            Evaluation verdict = Evaluation.of(study, variant.design());
            Optional<Loader> loader = verdict.scores().flatMap(scored -> Loader.of(study, variant.design()));
            if (loader.isEmpty()) {
                String advice =
                        verdict.broken().stream().findFirst().map(Check::advice).orElse("");
                remarks.add((variant.id() + " cannot move through the working range, so it is not shown. " + advice)
                        .strip());
                continue;
            }
            entrants.add(new Entrant(variant.id(), loader.get(), colourAt(entrants.size())));
            if (!verdict.feasible()) {
                remarks.add(variant.id() + " breaks these constraints: "
                        + verdict.broken().stream()
                                .map(check -> check.constraint().plainName())
                                .collect(Collectors.joining("; "))
                        + ".");
            }
        }
        return new Lineup(study, entrants, remarks);
    }

    public static int colourAt(int position) {
        return COLOURS.get(position % COLOURS.size());
    }
}
