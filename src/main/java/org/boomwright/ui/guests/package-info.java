/**
 * What the pages for experts and for stakeholders share: the designer's dialogs and list rows for personal links, and
 * the base of the pages that such a link opens.
 */
package org.boomwright.ui.guests;
