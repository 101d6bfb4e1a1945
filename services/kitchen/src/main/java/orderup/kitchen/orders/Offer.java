package orderup.kitchen.orders;

import orderup.contracts.Restaurant;
import orderup.kitchen.menu.Lookup;

/** What a sale is decided against: the restaurant, and the part of its menu that the request names. */
record Offer(Restaurant restaurant, Lookup menu) {}
