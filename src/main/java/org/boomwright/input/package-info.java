/** What every part of the product needs to take input: the one exception for bad input, checks, and typed numbers. */
package org.boomwright.input;
