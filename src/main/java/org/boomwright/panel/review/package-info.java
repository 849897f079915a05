/**
 * A decision in plain words in a guest's language, and the stakeholders' sign-offs on it. Internal: its public types may
 * change in any release.
 */
package org.boomwright.panel.review;
