package org.boomwright.access;

/** Announced inside the transaction that creates an account. */
public record AccountCreated(Account account) {}
