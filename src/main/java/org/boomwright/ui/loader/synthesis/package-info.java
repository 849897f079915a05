/** The Synthesis page: the settings of a search, the run that is being watched, and the study's earlier runs. */
package org.boomwright.ui.loader.synthesis;
