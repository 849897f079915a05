package org.boomwright.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class AccountsIT {
    @Test
    void anAdministratorAddsADesignerAndAResetEndsThatDesignersSession() {
        try (Browser administrator = Browser.designer();
                Browser designer = Browser.phone(App.shared())) {
            administrator.click("Administration").click("Add designer").type("Name", "Designer Ж");
            administrator
                    .type("New password", "short")
                    .type("Repeat the password", "short")
                    .click("Add")
                    .awaitText("at least 10 characters");
            administrator
                    .type("New password", "the first password")
                    .type("Repeat the password", "the first password")
                    .click("Add")
                    .awaitText("designer ж");
            administrator.screenshot("administration");

            designer.signIn("DESIGNER Ж", "the first password").screenshot("studies-phone");
            assertThat(designer.open("administration").text()).contains("Page not found");

            administrator
                    .driver
                    .findElement(By.xpath("//tr[td='designer ж']//vaadin-button"))
                    .click();
            administrator
                    .idle()
                    .type("New password", "the second password")
                    .type("Repeat the password", "the second password")
                    .click("Reset");
            assertThat(designer.open("").path()).isEqualTo("login");
            designer.signIn("designer ж", "the second password");

            designer.click("designer ж").click("Sign out").awaitText("Sign in");
            assertThat(designer.open("").path()).isEqualTo("login");
        }
    }

    @Test
    void setUpIsClosedOnceThereIsAnAccount() {
        try (Browser visitor = Browser.desktop(App.shared())) {
            assertThat(visitor.open("setup").path()).isEqualTo("login");
        }
    }

    @Test
    void aServerForOthersAsksForTheConsolesTokenAndLimitsSignInAttempts() {
        try (App app = App.start("--boomwright.public-url=https://boomwright.example");
                Browser browser = Browser.desktop(app)) {
            browser.open("")
                    .type("Name", App.ADMINISTRATOR)
                    .type("New password", App.PASSWORD)
                    .type("Repeat the password", App.PASSWORD);
            browser.type("Set-up token", "a guess")
                    .click("Create account")
                    .awaitText("is not the one on the server's console");
            browser.screenshot("setup");
            Matcher token = Pattern.compile("asked for: (\\S+)").matcher(app.log());
            assertThat(token.find()).isTrue();
            browser.type("Set-up token", token.group(1)).click("Create account").awaitText("New study");

            browser.driver.manage().deleteAllCookies();
            for (int attempt = 0; attempt < 5; attempt++) {
                browser.open("login")
                        .type("Name", App.ADMINISTRATOR)
                        .type("Password", "a wrong password")
                        .click("Sign in");
                browser.until(() -> browser.path().contains("error"));
            }
            browser.open("login")
                    .type("Name", App.ADMINISTRATOR)
                    .type("Password", App.PASSWORD)
                    .click("Sign in");
            browser.until(() -> browser.one("vaadin-login-form").getText().contains("Too many attempts"));
            browser.screenshot("login");
            assertThat(browser.open("").path()).isEqualTo("login");
        }
    }
}
