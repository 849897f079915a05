/** The languages in which guests are addressed. Internal: its public types may change in any release. */
package org.boomwright.panel.language;
