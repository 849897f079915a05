/** The command line. Results go to standard output and all else to standard error; bad input ends with exit code 2. */
package org.boomwright.cli;
