-- How much each line took from a dish's count. Only that much can come back, and a new count forgets it all.
CREATE TABLE portions_taken (
    order_id   text COLLATE "C" NOT NULL REFERENCES orders ON DELETE CASCADE,
    item_id    text COLLATE "C" NOT NULL,
    restaurant text COLLATE "C" NOT NULL,
    menu_item  text NOT NULL,
    quantity   numeric NOT NULL,
    PRIMARY KEY (order_id, item_id),
    FOREIGN KEY (restaurant, menu_item) REFERENCES menu ON DELETE CASCADE
);
CREATE INDEX portions_taken_by_dish ON portions_taken (restaurant, menu_item);

-- Finds the day's orders, also after they are served.
CREATE INDEX orders_by_day ON orders (restaurant, business_day);
