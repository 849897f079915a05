/** The drawings and plots of an excavator study, in display units, for the pages and the report alike. */
package org.boomwright.excavator.figures;
