/** The table of the values of a team's own criteria. Internal: its public types may change in any release. */
package org.boomwright.files.criteria;
