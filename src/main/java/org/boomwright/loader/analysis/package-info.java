/** What a brochure states about a loader, computed from the model: its dimensions, angles and load ratings. */
package org.boomwright.loader.analysis;
