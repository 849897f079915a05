package org.boomwright.calculators;

import java.util.List;

/**
 * What a calculator is for, and how far it can be trusted.
 *
 * @param name the name in the page address and on the command line, which never changes
 * @param question what the calculator answers, in one or two sentences
 * @param keywords further words that a search should find it by
 * @param source the publication that the method comes from
 * @param exampleOrigin which values of the worked example are published, and which are assumed
 * @param caveats what is assumed, unconfirmed or left out
 */
public record Description(
        String name,
        String title,
        Subject subject,
        String question,
        String keywords,
        String source,
        String exampleOrigin,
        List<String> caveats) {
    public Description {
        caveats = List.copyOf(caveats);
    }
}
