package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boomwright.e2e.RoutesIT.Sees.DEAD_LINK;
import static org.boomwright.e2e.RoutesIT.Sees.NOT_FOUND;
import static org.boomwright.e2e.RoutesIT.Sees.PAGE;
import static org.boomwright.e2e.RoutesIT.Sees.SIGN_IN;
import static org.boomwright.e2e.RoutesIT.Sees.STUDIES;

import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
 * is asked for; the others have only a made-up token. The owner is also the administrator.
 */
class RoutesIT {
    enum Role {
        ANONYMOUS,
        EXPERT,
        STAKEHOLDER,
        OTHER_DESIGNER,
        OWNER
    }

    enum Sees {
        PAGE,
        SIGN_IN,
        STUDIES,
        NOT_FOUND,
        DEAD_LINK,
        FAULT,
        BLANK
    }

    /** What each role sees, in the order of the roles. */
    private record Rule(String route, boolean excavator, List<Sees> sees) {}

    private static final List<Sees> EVERYONE = List.of(PAGE, PAGE, PAGE, PAGE, PAGE);
    private static final List<Sees> DESIGNERS = List.of(SIGN_IN, SIGN_IN, SIGN_IN, PAGE, PAGE);
    private static final List<Sees> OWNER = List.of(SIGN_IN, SIGN_IN, SIGN_IN, NOT_FOUND, PAGE);
    private static final List<Sees> WAY_IN = List.of(SIGN_IN, SIGN_IN, SIGN_IN, STUDIES, STUDIES);

    private static final List<Rule> TABLE = List.of(
            rule("expert/:token", List.of(DEAD_LINK, PAGE, DEAD_LINK, DEAD_LINK, DEAD_LINK)),
            rule("review/:token", List.of(DEAD_LINK, DEAD_LINK, PAGE, DEAD_LINK, DEAD_LINK)),
            rule("login", WAY_IN),
            rule("setup", WAY_IN),
            rule("", List.of(SIGN_IN, SIGN_IN, SIGN_IN, STUDIES, STUDIES)),
            rule("password", DESIGNERS),
            rule("administration", OWNER),
            rule("calculators", EVERYONE),
            rule("calculators/:name", EVERYONE),
            rule("studies/new-loader", DESIGNERS),
            rule("studies/new-excavator", DESIGNERS),
            rule("studies/:study/machine", OWNER),
            rule("studies/:study/synthesis", OWNER),
            rule("studies/:study/variants", OWNER),
            rule("studies/:study/viewer", OWNER),
            rule("studies/:study/analysis/sheet", OWNER),
            rule("studies/:study/analysis/cycle", OWNER),
            rule("studies/:study/analysis/pins", OWNER),
            rule("studies/:study/analysis/ride", OWNER),
            rule("studies/:study/analysis/log", OWNER),
            rule("studies/:study/experts", OWNER),
            rule("studies/:study/decision", OWNER),
            rule("studies/:study/review", OWNER),
            new Rule("studies/:study/excavator", true, OWNER),
            new Rule("studies/:study/bearing", true, OWNER),
            new Rule("studies/:study/cycle", true, OWNER),
            new Rule("studies/:study/drives", true, OWNER));

    /** The frame around a page has text of its own, so only the page's counts. */
    private static final String HAS_HEADING_AND_CONTENT = """
            const page = document.querySelector('main');
            const written = element => element?.checkVisibility() && element.innerText.trim() !== '';
            return Boolean(written(page.querySelector('h1'))
                && [...page.querySelectorAll(':scope > :not(.page-header)')].some(written));""";

    private static final String OTHER_DESIGNER = "designer b";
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
            owner.open("administration")
                    .click("Add designer")
                    .type("Name", OTHER_DESIGNER)
                    .type("New password", App.PASSWORD)
                    .type("Repeat the password", App.PASSWORD)
                    .click("Add")
                    .awaitText(OTHER_DESIGNER);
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
                case OTHER_DESIGNER -> browser.signIn(OTHER_DESIGNER, App.PASSWORD);
                case OWNER -> browser.signIn(App.ADMINISTRATOR, App.PASSWORD);
            }
            SoftAssertions.assertSoftly(softly -> {
                for (Rule rule : TABLE) {
                    browser.open(rule.route()
                            .replace("studies/:study/", rule.excavator() ? excavator : loader)
                            .replace("/:token", link.substring(link.lastIndexOf('/')))
                            .replace(":name", "grab-motion"));
                    Sees sees = seen(browser);
                    softly.assertThat(sees)
                            .as("%s at /%s", role, rule.route())
                            .isEqualTo(rule.sees().get(role.ordinal()));
                    if (sees != PAGE && sees != STUDIES) {
                        softly.assertThat(browser.text())
                                .as("what %s learns at /%s", role, rule.route())
                                .doesNotContain("15 t", "17 t", "Expert A", "Stakeholder A");
                    }
                }
            });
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
        }
        return text.contains("Something went wrong") || text.contains("cannot be shown") ? Sees.FAULT : PAGE;
    }

    private static Rule rule(String route, List<Sees> sees) {
        return new Rule(route, false, sees);
    }
}
