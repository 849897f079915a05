/**
 * Who may open and change a study: its owner, the designers with whom it is shared, and no one while it is in the bin.
 * Internal: its public types may change in any release.
 */
package org.boomwright.study.sharing;
