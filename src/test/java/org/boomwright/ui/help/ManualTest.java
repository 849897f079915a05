package org.boomwright.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import com.github.mvysny.kaributesting.v10.Routes;
import com.vaadin.flow.router.Route;
import java.nio.file.Path;
import org.boomwright.ui.MainLayout;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class ManualTest {
    @Test
    void everyPageOfADesignerHasItsSection() {
        assertThat(new Routes().autoDiscoverViews("org.boomwright.ui").getRoutes())
                .filteredOn(
                        view -> view.getAnnotation(Route.class).layout() == MainLayout.class && view != HelpView.class)
                .hasSizeGreaterThan(20)
                .allSatisfy(view ->
                        assertThat(HelpLink.section(view)).as(view.getName()).isPresent());
        assertThat(HelpLink.SECTIONS.values()).allSatisfy(ManualTest::assertExists);
    }

    @Test
    void everyLinkAndPictureLeadsSomewhere() {
        assertThat(Manual.chapters()).hasSizeGreaterThan(10).allSatisfy(chapter -> {
            var page = Jsoup.parse(chapter.html());
            page.select("a[href^=help/]")
                    .forEach(link -> assertExists(link.attr("href").substring("help/".length())));
            page.select("img")
                    .forEach(image -> assertThat(Path.of(image.attr("src").replace("manual/", "docs/")))
                            .exists());
        });
    }

    @Test
    void theGuideComesFirstAndLinksToSourceFilesBecomeText() {
        assertThat(Manual.chapters().get(0).name()).isEqualTo("guide");
        assertThat(Manual.find("excavator").orElseThrow().html())
                .contains("<table>")
                .doesNotContain("href=\"../");
    }

    private static void assertExists(String address) {
        String[] parts = address.split("#", 2);
        assertThat(Manual.find(parts[0])).as(address).isPresent();
        if (parts.length > 1) {
            assertThat(Jsoup.parse(Manual.find(parts[0]).orElseThrow().html()).getElementById(parts[1]))
                    .as(address)
                    .isNotNull();
        }
    }
}
