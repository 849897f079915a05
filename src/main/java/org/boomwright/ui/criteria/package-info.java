/** The Criteria page, for any kind of study. Internal: its public types may change in any release. */
package org.boomwright.ui.criteria;
