/** The pages of a loader study, one sub-package each, and the picker by which several of them choose variants. */
package org.boomwright.ui.loader;
