/** Controls that the Synthesis and Variants pages share. Internal: its public types may change in any release. */
package org.boomwright.ui.loader.controls;
