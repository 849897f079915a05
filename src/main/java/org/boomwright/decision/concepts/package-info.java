/**
 * Boils many similar variants down to a few really different concepts, and reads figures as gains against a baseline.
 * Internal: its public types may change in any release.
 */
package org.boomwright.decision.concepts;
