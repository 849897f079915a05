/** What a panel keeps for its second round. Internal: its public types may change in any release. */
package org.boomwright.panel.rounds;
