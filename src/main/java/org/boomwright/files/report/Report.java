package org.boomwright.files.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boomwright.drawing.Drawing;
import org.boomwright.files.table.OutputTable;
import org.boomwright.plot.Plot;

/** The content of a report, from top to bottom. All text is printed as it stands: there is no markup. */
public record Report(String title, String subtitle, List<Block> blocks) {
    public Report {
        blocks = List.copyOf(blocks);
    }

    public static Builder titled(String title, String subtitle) {
        return new Builder(title, subtitle);
    }

    /** One piece of content. */
    public sealed interface Block {}

    record Heading(String text, int level) implements Block {}

    record Text(String text, Tone tone) implements Block {}

    record Facts(List<List<String>> namesAndValues) implements Block {}

    record Grid(OutputTable table) implements Block {}

    record Drawings(List<Drawing> drawings, List<String> captions) implements Block {}

    record LeadPicture(Drawing drawing, String caption) implements Block {}

    record Plots(List<Plot> plots) implements Block {}

    record PageBreak() implements Block {}

    enum Tone {
        BODY,
        BULLET,
        NOTE,
        CALLOUT
    }

    /** Adds content in reading order. */
    public static final class Builder {
        private final String title;
        private final String subtitle;
        private final List<Block> blocks = new ArrayList<>();

        private Builder(String title, String subtitle) {
            this.title = title;
            this.subtitle = subtitle;
        }

        public Report build() {
            return new Report(title, subtitle, blocks);
        }

        /** Lets another class add its section. */
        public Builder section(Consumer<Builder> content) {
            content.accept(this);
            return this;
        }

        /** Numbered, and listed in the PDF's bookmarks. */
        public Builder heading(String text) {
            return add(new Heading(text, 1));
        }

        public Builder subheading(String text) {
            return add(new Heading(text, 2));
        }

        public Builder paragraph(String text) {
            return add(new Text(text, Tone.BODY));
        }

        public Builder bullets(List<String> items) {
            items.forEach(item -> add(new Text(item, Tone.BULLET)));
            return this;
        }

        /** Small print: a source, an assumption or a caveat. */
        public Builder note(String text) {
            return add(new Text(text, Tone.NOTE));
        }

        /** A tinted box for the one sentence that a reader must not miss. */
        public Builder callout(String text) {
            return add(new Text(text, Tone.CALLOUT));
        }

        /** Names beside their values, in the map's order. */
        public Builder facts(Map<String, String> values) {
            return add(new Facts(values.entrySet().stream()
                    .map(entry -> List.of(entry.getKey(), entry.getValue()))
                    .toList()));
        }

        /** The table's name is its caption. Numbers are rounded alike down a column; text is printed as given. */
        public Builder table(OutputTable table) {
            return add(new Grid(table));
        }

        public Builder drawing(Drawing drawing, String caption) {
            return drawings(List.of(drawing), List.of(caption));
        }

        /** A drawing that shrinks until all that comes before the first {@link #newPage} fits on the first page. */
        public Builder leadPicture(Drawing drawing, String caption) {
            return add(new LeadPicture(drawing, caption));
        }

        /** Two to a row. */
        public Builder drawings(List<Drawing> drawings, List<String> captions) {
            if (drawings.size() != captions.size()) {
                throw new IllegalArgumentException("Each drawing needs a caption");
            }
            return add(new Drawings(List.copyOf(drawings), List.copyOf(captions)));
        }

        /** One plot takes the page's width; several stand two to a row. */
        public Builder plots(Plot... plots) {
            return plots(Arrays.asList(plots));
        }

        public Builder plots(List<? extends Plot> plots) {
            return add(new Plots(List.copyOf(plots)));
        }

        public Builder newPage() {
            return add(new PageBreak());
        }

        private Builder add(Block block) {
            blocks.add(block);
            return this;
        }
    }
}
