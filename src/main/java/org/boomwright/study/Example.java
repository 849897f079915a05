package org.boomwright.study;

/** A ready-made study. Each is a bean; {@code @Order} sets its place in the menu. */
public interface Example {
    /** As the menu shows it. */
    String title();

    /** Whether every new account gets it without asking. */
    boolean forNewAccounts();

    /** Stores a new copy for the designer. */
    Study create(String ownerId);
}
