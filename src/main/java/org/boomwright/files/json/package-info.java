/** Reads JSON so that every fault names its key path or its line and column, and writes JSON that people can read. */
package org.boomwright.files.json;
