/**
 * The case files and results of a dig through grains, and the stream that the viewer reads. Internal: its public types
 * may change in any release.
 */
package org.boomwright.files.grains;
