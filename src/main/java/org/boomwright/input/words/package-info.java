/** Small rules of English for messages and pages. Internal: its public types may change in any release. */
package org.boomwright.input.words;
