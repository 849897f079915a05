/** Pages for getting in and for managing accounts. */
package org.boomwright.ui.account;
