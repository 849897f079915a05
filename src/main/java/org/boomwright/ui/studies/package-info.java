/** The list of a designer's studies, which is the home page. */
package org.boomwright.ui.studies;
