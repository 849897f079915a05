/**
 * Runs: long calculations as stored jobs. A run records its inputs and settings, is split into parts that any worker can
 * take, and survives closed tabs, restarts and killed workers.
 */
package org.boomwright.study.run;
