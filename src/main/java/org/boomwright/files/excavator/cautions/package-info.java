/** What in an excavator study is assumed, unusual or at odds. Internal: its public types may change in any release. */
package org.boomwright.files.excavator.cautions;
