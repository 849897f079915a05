/**
 * Whether a linkage can be built and does its job: the survey of its working range, the clearances of its parts, the
 * operating requirements, and what a verdict leaves unchecked. Internal: its public types may change in any release.
 */
package org.boomwright.loader.checks;
