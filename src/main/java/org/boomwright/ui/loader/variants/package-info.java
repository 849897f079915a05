/** The Variants page: all linkages of a study in a ranked grid, and one of them to adjust and examine. */
package org.boomwright.ui.loader.variants;
