/** Drawings of a loader that several pages show. Internal: its public types may change in any release. */
package org.boomwright.ui.loader.pictures;
