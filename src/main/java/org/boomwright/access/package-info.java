/** Who may get in: designers' accounts, the tokens of personal links, and limits on how often one may try. */
package org.boomwright.access;
