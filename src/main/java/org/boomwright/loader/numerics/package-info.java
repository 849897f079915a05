/**
 * The small numerical tools of the loader model. They run some million times in a search, on a dozen numbers each, where
 * a general library would spend its time on checks and allocation.
 */
package org.boomwright.loader.numerics;
