/**
 * The plots that tell loader variants apart, for pages and the report alike: force spectra, hodographs, and the course
 * of bucket angle, lever arms and drive moments. They convert to degrees, millimetres and kilonewtons.
 */
package org.boomwright.loader.plots;
