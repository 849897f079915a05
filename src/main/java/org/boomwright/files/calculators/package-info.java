/** The input files, the JSON results and the exported tables of the calculators. */
package org.boomwright.files.calculators;
