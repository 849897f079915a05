/** The list of all calculators. It stands apart so that the mechanism knows none of them. */
package org.boomwright.calculators.gallery;
