ALTER TABLE items
    ADD COLUMN menu_item text COLLATE "C", -- the dish's id; null for a line that is on no menu
    ADD COLUMN menu_name text;             -- the dish's name, if the line spells it differently

ALTER TABLE daily_items ADD COLUMN menu_item text COLLATE "C";

-- Every name under which a dish was sold. It is filled when a day is summed.
CREATE TABLE dish_names (
    restaurant text COLLATE "C" NOT NULL,
    menu_item  text COLLATE "C" NOT NULL,
    name       text COLLATE "C" NOT NULL,
    last_sold  timestamptz NOT NULL,
    PRIMARY KEY (restaurant, menu_item, name)
);

-- One action on several lines leaves several corrections, with consecutive versions and the same time.
ALTER TABLE corrections ADD COLUMN at timestamptz;
UPDATE corrections c SET at = substring(j.event FROM '"at":"([^"]+)"')::timestamptz
FROM journal j WHERE j.order_id = c.order_id AND j.version = c.version;

CREATE INDEX journal_station_renames ON journal (order_id) WHERE type = 'StationRenamed';

-- daily_words now holds whole modifiers and not their words, so every day is summed again.
INSERT INTO stale_days SELECT DISTINCT restaurant, business_day, imported FROM daily_sales;
