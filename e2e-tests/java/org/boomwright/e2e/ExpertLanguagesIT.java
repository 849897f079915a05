package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boomwright.panel.language.Language;
import org.junit.jupiter.api.Test;

/** An expert's screens on a small phone, in every language. All answers here are synthetic or published. */
class ExpertLanguagesIT {
    /** One for each language, which keeps the test short. */
    private static final List<String> IN_TURN = List.of("fucom-2", "summary", "fucom-1", "criteria", "start");

    private static final String LOWEST_ANSWER = """
            scrollTo(0, 0);
            return Math.max(...[...document.querySelectorAll('.choice')].map(button => button.getBoundingClientRect().bottom));""";

    @Test
    void everyLanguageFitsASmallPhoneAndTheDesignerStaysEnglish() {
        try (Browser designer = Browser.designer();
                Browser phone = Browser.phone(App.shared()).resize(390, 664).still()) {
            String study = designer.newExample("Published decision");
            String link = Invitations.experts(designer, study, "Expert A").get(0);
            designer.click("Enter answers")
                    .type("Name of the expert", "Expert B")
                    .click("Start")
                    .open(designer.path().replaceFirst("&step=.*", "") + "&step=fucom-1")
                    .click("Save this order");
            PanelIT.tap(designer, "about twice", 5);
            designer.click("All answers")
                    .type("Why this weight for Levelling error?", "Spilt gravel has to be cleared by hand.")
                    .awaitText("Saved.");
            designer.open(study + "experts")
                    .click("Open a second round")
                    .click("Open the round")
                    .click("Close");

            prefer(phone, "fr-FR,es");
            phone.open(link)
                    .awaitText("bienvenida")
                    .open(link + "?step=fucom-1")
                    .click("Guardar este orden");
            PanelIT.tap(phone, "más o menos el triple", 5);
            Language before = Language.SPANISH;
            for (Language language : Language.values()) {
                phone.open(link + "?step=ahp-1").select(before.text("guest.language"), language.ownName());
                phone.awaitText(language.text("progress.question", 1, 15));
                assertThat(phone.script("return document.documentElement.lang"))
                        .isEqualTo(language.locale().toLanguageTag());
                assertThat(((Number) phone.script(LOWEST_ANSWER)).doubleValue()).isLessThanOrEqualTo(664);
                check(phone, language, "pair");
                check(phone.open(link + "?step=team").awaitText("Spilt gravel"), language, "team");
                for (String step : List.of("piprecia-1", IN_TURN.get(language.ordinal()))) {
                    check(phone.open(link + "?step=" + step), language, step);
                }
                before = language;
            }

            prefer(designer, "de");
            designer.open(link)
                    .awaitText("Frage 1 von 15")
                    .open(study + "experts")
                    .awaitText("Round 2");
            assertThat(designer.script("return document.documentElement.lang"))
                    .asString()
                    .startsWith("en");
            designer.resize(1400, 1400).screenshot("experts-rounds");
            assertThat(designer.accessibilityFindings()).isEmpty();
        }
    }

    private static void check(Browser phone, Language language, String screen) {
        phone.screenshot("expert-" + language.locale().getLanguage() + "-" + screen);
        assertThat(phone.script("return document.documentElement.scrollWidth"))
                .as(screen)
                .isEqualTo(390L);
        assertThat(phone.accessibilityFindings()).as(screen).isEmpty();
    }

    private static void prefer(Browser browser, String languages) {
        browser.driver.executeCdpCommand(
                "Network.setUserAgentOverride",
                Map.of("userAgent", browser.script("return navigator.userAgent"), "acceptLanguage", languages));
    }
}
