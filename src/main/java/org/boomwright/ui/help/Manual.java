package org.boomwright.ui.help;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** The pages under {@code docs}, which the build puts in the jar, as HTML whose links work in the application. */
final class Manual {
    static final String FIRST = "guide";

    private static final String FOLDER = "manual/";
    private static final List<Extension> EXTENSIONS =
            List.of(TablesExtension.create(), HeadingAnchorExtension.create());
    private static final Pattern LINK_TO_CHAPTER = Pattern.compile("(?:([\\w-]+)\\.md)?(#.*)?");
    private static final List<Chapter> CHAPTERS = read();

    /** The name is the file's, without its ending. */
    record Chapter(String name, String title, String html) {}

    private Manual() {}

    /** The guide, then the others in the order in which it first links to them. */
    static List<Chapter> chapters() {
        return CHAPTERS;
    }

    static Optional<Chapter> find(String name) {
        return CHAPTERS.stream().filter(chapter -> chapter.name().equals(name)).findFirst();
    }

    private static List<Chapter> read() {
        try {
            List<Chapter> chapters = new ArrayList<>();
            for (Resource file : new PathMatchingResourcePatternResolver(Manual.class.getClassLoader())
                    .getResources("classpath*:META-INF/resources/" + FOLDER + "*.md")) {
                String name = Objects.requireNonNull(file.getFilename()).replace(".md", "");
                chapters.add(render(name, file.getContentAsString(UTF_8)));
            }
            String guide = chapters.stream()
                    .filter(chapter -> chapter.name().equals(FIRST))
                    .findFirst()
                    .orElseThrow()
                    .html();
            chapters.sort(Comparator.comparingInt(chapter -> guide.indexOf('"' + HelpView.path(chapter.name()) + '"')));
            return List.copyOf(chapters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Chapter render(String name, String markdown) {
        Element body = Jsoup.parseBodyFragment(HtmlRenderer.builder()
                        .extensions(EXTENSIONS)
                        .escapeHtml(true)
                        .build()
                        .render(Parser.builder().extensions(EXTENSIONS).build().parse(markdown)))
                .body();
        Element title = body.expectFirst("h1");
        title.remove();
        body.select("a").forEach(link -> redirect(link, name));
        body.select("img").forEach(image -> image.attr("src", FOLDER + image.attr("src")));
        // What scrolls sideways on a phone must be within reach of the keyboard.
        body.select("table").wrap("<div class='simple-table of-text' tabindex='0'>");
        // On a phone each cell carries its header, which a table of two columns does not need.
        for (Element cell : body.select("tr:has(td:eq(2)) td")) {
            Element headers = Objects.requireNonNull(cell.closest("table")).expectFirst("tr");
            cell.attr("data-header", headers.child(cell.elementSiblingIndex()).text());
        }
        body.select("pre").attr("tabindex", "0");
        return new Chapter(name, title.text(), "<article class='manual panel'>" + body.html() + "</article>");
    }

    /** A link to a file of the source tree leads nowhere here, so only its words stay. */
    private static void redirect(Element link, String from) {
        Matcher target = LINK_TO_CHAPTER.matcher(link.attr("href"));
        if (target.matches()) {
            String section = Objects.requireNonNullElse(target.group(2), "");
            link.attr("href", HelpView.path(Objects.requireNonNullElse(target.group(1), from) + section));
        } else if (!link.attr("href").startsWith("https:")) {
            link.unwrap();
        }
    }
}
