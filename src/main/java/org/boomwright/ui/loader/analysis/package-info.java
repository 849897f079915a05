/**
 * The pages that analyse a loader variant: data sheet, work cycle, pins and boom, ride, and field logs. Each view holds the
 * controls, and a class of figures beside it turns results into the tables and plots that page and exports share.
 */
package org.boomwright.ui.loader.analysis;
