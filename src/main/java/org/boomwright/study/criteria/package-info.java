/** Stores which criteria a study decides on. Internal: its public types may change in any release. */
package org.boomwright.study.criteria;
