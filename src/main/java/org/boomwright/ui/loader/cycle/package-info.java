/** A work cycle in the 3D viewer, for designers and stakeholders. Internal: its public types may change in any release. */
package org.boomwright.ui.loader.cycle;
