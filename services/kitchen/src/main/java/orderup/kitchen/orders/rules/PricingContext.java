package orderup.kitchen.orders.rules;

import orderup.contracts.Restaurant;
import orderup.kitchen.menu.MenuLookup;

/** What a request is priced by: the restaurant, and the dishes of its menu that the request names. */
public record PricingContext(Restaurant restaurant, MenuLookup menu) {}
