package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boomwright.e2e.RoutesIT.Sees.DEAD_LINK;
import static org.boomwright.e2e.RoutesIT.Sees.NOT_FOUND;
import static org.boomwright.e2e.RoutesIT.Sees.PAGE;
import static org.boomwright.e2e.RoutesIT.Sees.SIGN_IN;
import static org.boomwright.e2e.RoutesIT.Sees.STUDIES;
import static org.boomwright.e2e.RoutesIT.Sees.VIEW_ONLY;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.boomwright.access.LinkTokens;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/**
 * Every route against every role. An expert and a stakeholder have opened their link, and try its token wherever one
 * is asked for; the others have only a made-up token. The owner is also the administrator, and shares both studies
 * with the viewer and the editor.
 */
class RoutesIT {
    enum Role {
        ANONYMOUS,
        EXPERT,
        STAKEHOLDER,
        OTHER_DESIGNER,
        VIEWER,
        EDITOR,
        OWNER
    }

    enum Sees {
        PAGE,
        VIEW_ONLY,
        SIGN_IN,
        STUDIES,
        NOT_FOUND,
        DEAD_LINK,
        FAULT,
        BLANK
    }

    /** What each role sees, in the order of the roles. */
    private record Rule(String route, boolean excavator, List<Sees> sees) {}

    private static final List<Sees> EVERYONE = List.of(PAGE, PAGE, PAGE, PAGE, PAGE, PAGE, PAGE);
    private static final List<Sees> DESIGNERS = List.of(SIGN_IN, SIGN_IN, SIGN_IN, PAGE, PAGE, PAGE, PAGE);
    private static final List<Sees> STUDY = List.of(SIGN_IN, SIGN_IN, SIGN_IN, NOT_FOUND, VIEW_ONLY, PAGE, PAGE);
    private static final List<Sees> WAY_IN = List.of(SIGN_IN, SIGN_IN, SIGN_IN, STUDIES, STUDIES, STUDIES, STUDIES);

    private static final List<Rule> TABLE = List.of(
            rule("expert/:token", List.of(DEAD_LINK, PAGE, DEAD_LINK, DEAD_LINK, DEAD_LINK, DEAD_LINK, DEAD_LINK)),
            rule("review/:token", List.of(DEAD_LINK, DEAD_LINK, PAGE, DEAD_LINK, DEAD_LINK, DEAD_LINK, DEAD_LINK)),
            rule("login", WAY_IN),
            rule("setup", WAY_IN),
            rule("", WAY_IN),
            rule("password", DESIGNERS),
            rule("administration", List.of(SIGN_IN, SIGN_IN, SIGN_IN, NOT_FOUND, NOT_FOUND, NOT_FOUND, PAGE)),
            rule("help/:chapter?", EVERYONE),
            rule("calculators", EVERYONE),
            rule("calculators/:name", EVERYONE),
            rule("studies/new-loader", DESIGNERS),
            rule("studies/new-excavator", DESIGNERS),
            rule("studies/:study/machine", STUDY),
            rule("studies/:study/synthesis", STUDY),
            rule("studies/:study/variants", STUDY),
            rule("studies/:study/viewer", STUDY),
            rule("studies/:study/analysis/sheet", STUDY),
            rule("studies/:study/analysis/cycle", STUDY),
            rule("studies/:study/analysis/pins", STUDY),
            rule("studies/:study/analysis/ride", STUDY),
            rule("studies/:study/analysis/log", STUDY),
            rule("studies/:study/criteria", STUDY),
            rule("studies/:study/experts", STUDY),
            rule("studies/:study/decision", STUDY),
            rule("studies/:study/review", STUDY),
            rule("studies/:study/history", STUDY),
            new Rule("studies/:study/excavator", true, STUDY),
            new Rule("studies/:study/bearing", true, STUDY),
            new Rule("studies/:study/cycle", true, STUDY),
            new Rule("studies/:study/drives", true, STUDY));

    /** The frame around a page has text of its own, so only the page's counts. */
    private static final String HAS_HEADING_AND_CONTENT = """
            const page = document.querySelector('main');
            const written = element => element?.checkVisibility() && element.innerText.trim() !== '';
            return Boolean(written(page.querySelector('h1'))
                && [...page.querySelectorAll(':scope > :not(.page-header)')].some(written));""";

    /** For each download of the open page, whether its address alone gets a file. */
    private static final String DOWNLOADS_WITHOUT_SESSION = """
            return Promise.all([...document.querySelectorAll('a[download][href]')].map(link =>
                fetch(link.href, {credentials: 'omit'}).then(answer => answer.headers.has('Content-Disposition'))));""";

    private static final Map<Role, String> NAMES = Map.of(
            Role.OTHER_DESIGNER,
            "designer b",
            Role.VIEWER,
            "designer v",
            Role.EDITOR,
            "designer e",
            Role.OWNER,
            App.ADMINISTRATOR);
    private static final Map<Role, String> LINKS = new EnumMap<>(Role.class);
    private static String loader;
    private static String excavator;

    @BeforeAll
    static void makeStudiesAndPeople() {
        try (Browser owner = Browser.designer()) {
            excavator = owner.newExample("17 t backhoe");
            loader = owner.newExample("15 t");
            LINKS.put(
                    Role.EXPERT, Invitations.experts(owner, loader, "Expert A").get(0));
            LINKS.put(
                    Role.STAKEHOLDER,
                    Invitations.stakeholders(owner, loader, "Stakeholder A").get(0));
            owner.open("administration");
            for (Role role : List.of(Role.OTHER_DESIGNER, Role.VIEWER, Role.EDITOR)) {
                owner.click("Add designer")
                        .type("Name", NAMES.get(role))
                        .type("New password", App.PASSWORD)
                        .type("Repeat the password", App.PASSWORD)
                        .click("Add")
                        .awaitText(NAMES.get(role));
            }
            share(owner, loader, Role.VIEWER, Role.EDITOR);
            share(owner, excavator, Role.VIEWER, Role.EDITOR);
        }
    }

    @Test
    void theTableHoldsEveryRoute() {
        ClassPathScanningCandidateComponentProvider scanner = new ClassPathScanningCandidateComponentProvider(false);
        scanner.addIncludeFilter(new AnnotationTypeFilter(Route.class));
        List<String> routes = new ArrayList<>();
        scanner.findCandidateComponents("org.boomwright").forEach(found -> {
            Class<?> view = ClassUtils.resolveClassName(found.getBeanClassName(), null);
            routes.add(view.getAnnotation(Route.class).value());
            Stream.of(view.getAnnotationsByType(RouteAlias.class))
                    .map(RouteAlias::value)
                    .forEach(routes::add);
        });

        assertThat(TABLE).extracting(Rule::route).containsExactlyInAnyOrderElementsOf(routes);
    }

    @ParameterizedTest
    @EnumSource
    void eachRoleSeesWhatTheTableSays(Role role) {
        try (Browser browser = Browser.desktop(App.shared()).still().resize(900, 600)) {
            String link = LINKS.getOrDefault(role, "/" + LinkTokens.create());
            switch (role) {
                case ANONYMOUS -> {}
                case EXPERT, STAKEHOLDER -> browser.open(link);
                case OTHER_DESIGNER, VIEWER, EDITOR, OWNER -> browser.signIn(NAMES.get(role), App.PASSWORD);
            }
            AtomicInteger downloads = new AtomicInteger();
            SoftAssertions.assertSoftly(softly -> {
                for (Rule rule : TABLE) {
                    browser.open(rule.route()
                            .replace("studies/:study/", rule.excavator() ? excavator : loader)
                            .replace("/:token", link.substring(link.lastIndexOf('/')))
                            .replace(":chapter?", "studies")
                            .replace(":name", "grab-motion"));
                    Sees sees = seen(browser);
                    softly.assertThat(sees)
                            .as("%s at /%s", role, rule.route())
                            .isEqualTo(rule.sees().get(role.ordinal()));
                    if (!List.of(PAGE, VIEW_ONLY, STUDIES).contains(sees)) {
                        softly.assertThat(browser.text())
                                .as("what %s learns at /%s", role, rule.route())
                                .doesNotContain("15 t", "17 t", "Expert A", "Stakeholder A");
                    } else if (role == Role.OWNER || role == Role.STAKEHOLDER) {
                        List<?> served = (List<?>) browser.script(DOWNLOADS_WITHOUT_SESSION);
                        softly.assertThat(served.contains(true))
                                .as("a download of /%s without a session", rule.route())
                                .isFalse();
                        downloads.addAndGet(served.size());
                    }
                }
            });
            assertThat(downloads.get())
                    .isGreaterThanOrEqualTo(role == Role.OWNER ? 20 : role == Role.STAKEHOLDER ? 1 : 0);
        }
    }

    /** Every download of a study's page goes through one guard, so one stands for all. */
    @Test
    void aDownloadServesOnlyItsSessionAndEndsWithTheShare() {
        try (Browser owner = Browser.designer().still();
                Browser viewer = Browser.desktop(App.shared()).still()) {
            String study = owner.newExample("15 t");
            share(owner, study, Role.VIEWER);
            viewer.signIn(NAMES.get(Role.VIEWER), App.PASSWORD).open(study + "machine?tab=cylinders");
            String address = viewer.one("a[download]").getDomProperty("href");
            assertThat(status(viewer, address)).isEqualTo(200);
            assertThat(status(owner, address)).isIn(403L, 404L);

            owner.click("Take back from " + NAMES.get(Role.VIEWER));
            assertThat(status(viewer, address)).isIn(403L, 404L);
            viewer.awaitText("A study takes one machine");
        }
    }

    private static long status(Browser browser, String address) {
        return (Long) browser.script("return fetch(arguments[0]).then(response => response.status)", address);
    }

    private static void share(Browser owner, String study, Role... roles) {
        owner.open(study + "history").click("Share");
        for (Role role : roles) {
            owner.select("Designer", NAMES.get(role))
                    .select("Access", role == Role.EDITOR ? "Can edit" : "Can view")
                    .click("Share");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"main > *", "main > :not(.page-header)"})
    void aPageWithoutItsContentIsNoSuccess(String removed) {
        try (Browser browser = Browser.desktop(App.shared()).still().open("calculators")) {
            browser.script("document.querySelectorAll(arguments[0]).forEach(part => part.remove())", removed);

            assertThat(seen(browser)).isEqualTo(Sees.BLANK);
        }
    }

    private static Sees seen(Browser browser) {
        String text = browser.text();
        if (!(Boolean) browser.script(HAS_HEADING_AND_CONTENT)) {
            return Sees.BLANK;
        } else if (browser.path().startsWith("login")) {
            return SIGN_IN;
        } else if (browser.path().isEmpty()) {
            return STUDIES;
        } else if (text.contains("Page not found")) {
            return NOT_FOUND;
        } else if (text.contains("This link does not work")) {
            return DEAD_LINK;
        } else if (text.contains("View only. ")) {
            return VIEW_ONLY;
        }
        return text.contains("Something went wrong") || text.contains("cannot be shown") ? Sees.FAULT : PAGE;
    }

    private static Rule rule(String route, List<Sees> sees) {
        return new Rule(route, false, sees);
    }
}
