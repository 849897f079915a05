/**
 * Stored studies of every kind: the designer's document, named parts beside it, the examples, and the events that keep
 * open pages current. The services trust their caller; a page gets its study from {@code Studies.owned} or from a link.
 */
package org.boomwright.study;
