/**
 * What the checks on answers, weights and rankings can find. Internal: its public types may change in any release.
 */
package org.boomwright.decision.findings;
