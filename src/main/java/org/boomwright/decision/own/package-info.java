/** Criteria whose values a team gives itself. Internal: its public types may change in any release. */
package org.boomwright.decision.own;
