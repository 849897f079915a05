/** Parts that any page of a loader study can show about the study itself. Internal: they may change in any release. */
package org.boomwright.ui.loader.study;
