/** Stores which variant of a study is its baseline. Internal: its public types may change in any release. */
package org.boomwright.study.baseline;
