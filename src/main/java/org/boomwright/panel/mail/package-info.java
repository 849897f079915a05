/**
 * Invitations and reminders for experts and stakeholders: their addresses, the texts, and the sending. Internal: its
 * public types may change in any release.
 */
package org.boomwright.panel.mail;
