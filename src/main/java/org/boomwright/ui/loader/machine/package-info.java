/** The pages on which a loader is described: a new study from its size, the Machine page, and entering pins from CAD. */
package org.boomwright.ui.loader.machine;
