package org.boomwright.decision.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.boomwright.decision.Criterion;
import org.boomwright.input.Numbers;
import org.boomwright.input.words.Phrases;

/** The small phrases that every statement about a decision is made of. */
public final class Words {
    private static final int MOST_NAMED = 6;
    private static final int MOST_DECIMALS = 9;

    private Words() {}

    /** A share such as "17.4 %". */
    public static String percent(double share) {
        return Numbers.fixed(100 * share, 1) + "\u00a0%";
    }

    public static String score(double score) {
        return Numbers.fixed(score, 4);
    }

    /** Four significant digits of a typical value, the same all down a column so that it lines up. */
    public static int decimalsFor(double[] column) {
        double typical = Arrays.stream(column).map(Math::abs).average().orElse(0);
        return typical == 0 ? 0 : Math.max(0, Math.min(MOST_DECIMALS, 3 - (int) Math.floor(Math.log10(typical))));
    }

    /** A count such as "50,000". */
    public static String count(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** "A", "A and B", "A, B and C"; a long list ends in "and 12 more". */
    public static String list(List<String> items) {
        if (items.size() > MOST_NAMED) {
            return String.join(", ", items.subList(0, MOST_NAMED - 1)) + " and " + count(items.size() - MOST_NAMED + 1)
                    + " more";
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** The criterion's plain name as it stands inside a sentence. Symbols and abbreviations keep their capitals. */
    public static String name(Criterion criterion) {
        String name = criterion.name();
        boolean ordinaryWord =
                !name.equals(criterion.id()) && name.length() > 1 && Character.isLowerCase(name.charAt(1));
        return ordinaryWord ? Character.toLowerCase(name.charAt(0)) + name.substring(1) : name;
    }

    static String variant(String id, boolean breaksRequirement) {
        return breaksRequirement ? id + " (breaks a requirement)" : id;
    }

    /** Such as " (kN)", to follow a name in a heading; empty for a pure number. */
    public static String bracketedUnit(Criterion criterion) {
        return criterion.unit().isEmpty() ? "" : " (" + criterion.unit() + ")";
    }

    /** Without the no-break spaces that keep a number with its unit on a page. */
    public static String forTerminal(String statement) {
        return statement.replace('\u00a0', ' ');
    }

    /** As it follows a number. */
    public static String unit(Criterion criterion) {
        return Phrases.unbroken(criterion.unit());
    }
}
