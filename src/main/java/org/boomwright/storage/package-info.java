/** The database itself: where it is, how it is opened, and its backup. What the tables mean is known elsewhere. */
package org.boomwright.storage;
