/** The two ways in which the product runs as a service: the web application, and a worker that only takes jobs. */
package org.boomwright.server;
