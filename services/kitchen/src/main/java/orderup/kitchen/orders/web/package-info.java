/** The routes of orders. They turn a refusal of the rules into a problem in the caller's language. */
@NullMarked
package orderup.kitchen.orders.web;

import org.jspecify.annotations.NullMarked;
