package org.boomwright.access;

import java.time.Instant;

/** A designer. An administrator also manages the other accounts. */
public record Account(String id, String login, boolean administrator, Instant createdAt) {}
