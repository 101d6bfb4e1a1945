/** Runs one service alone in the tests' JVM, with stand-ins for sign-in and for the kitchen. */
@NullMarked
package orderup.testkit.service;

import org.jspecify.annotations.NullMarked;
