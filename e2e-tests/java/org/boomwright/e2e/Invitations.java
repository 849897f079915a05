package org.boomwright.e2e;

import java.util.List;

/** Makes personal links as a designer does. */
final class Invitations {
    private Invitations() {}

    static List<String> experts(Browser designer, String study, String... names) {
        return invite(designer.open(study + "experts").click("Invite experts"), names);
    }

    static List<String> stakeholders(Browser designer, String study, String... names) {
        return invite(designer.open(study + "review").click("Invite stakeholders"), names);
    }

    static void revoke(Browser designer, String name) {
        designer.click("Actions for " + name).click("Revoke the link").click("Revoke");
    }

    /** Finishes the invitation dialog that is open. */
    static List<String> invite(Browser designer, String... names) {
        designer.type("Names", String.join("\n", names)).click("Create links").awaitText("Copy now");
        List<String> links = designer.all(".personal-link input").stream()
                .map(input -> input.getDomProperty("value"))
                .toList();
        designer.click("Close");
        return links;
    }
}
