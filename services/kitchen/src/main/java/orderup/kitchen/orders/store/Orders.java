package orderup.kitchen.orders.store;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import orderup.contracts.Order;
import orderup.contracts.format.Json;
import orderup.kitchen.menu.OrderLimits;
import orderup.runtime.db.SqlTimes;
import orderup.web.problems.HttpRefusal;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The current state of the orders, with one row for each. */
@Repository
public class Orders {
    private static final RowMapper<Stored> ROW = (row, n) -> new Stored(
            row.getLong("seq"),
            SqlTimes.instant(row, "changed_at"),
            Json.MAPPER.readValue(row.getBytes("body"), Order.class));

    private final JdbcClient db;

    Orders(JdbcClient db) {
        this.db = db;
    }

    /** An order's row. Its {@code seq} sorts the orders by when they were placed. */
    public record Stored(long seq, Instant changedAt, Order order) {}

    /** The counter's row stays locked until the commit, so no number is given twice or left out. */
    int nextNumber(String restaurant, LocalDate businessDay) {
        return db.sql("""
                        INSERT INTO kitchen.day_numbers AS n (restaurant, business_day, last) VALUES (?, ?, 1)
                        ON CONFLICT (restaurant, business_day) DO UPDATE SET last = n.last + 1 RETURNING last
                        """).params(restaurant, businessDay).query(Integer.class).single();
    }

    void add(Order order) {
        db.sql(
                        "INSERT INTO kitchen.orders (id, restaurant, business_day, open, on_board, changed_at, body) VALUES (?, ?, ?, true, true, ?, ?)")
                .params(
                        order.id(),
                        order.restaurant(),
                        order.businessDay(),
                        SqlTimes.sql(order.placedAt()),
                        json(order, true))
                .update();
    }

    /** @param grew whether the sender added to the order; a cook's step is never refused for the order's size */
    void update(Order order, Instant at, boolean grew) {
        db.sql("UPDATE kitchen.orders SET open = ?, on_board = ?, changed_at = ?, body = ? WHERE id = ?")
                .params(!order.status().closed(), order.onBoard(), SqlTimes.sql(at), json(order, grew), order.id())
                .update();
    }

    Optional<Stored> find(String restaurant, String id) {
        return db.sql("SELECT * FROM kitchen.orders WHERE id = ? AND restaurant = ?")
                .params(id, restaurant)
                .query(ROW)
                .optional();
    }

    /** Locks the order until the commit, so that each command decides on the result of the one before. */
    Optional<Stored> lock(String restaurant, String id) {
        return db.sql("SELECT * FROM kitchen.orders WHERE id = ? AND restaurant = ? FOR UPDATE")
                .params(id, restaurant)
                .query(ROW)
                .optional();
    }

    List<Stored> open(String restaurant, long afterSeq, int limit) {
        return db.sql(
                        "SELECT * FROM kitchen.orders WHERE restaurant = ? AND on_board AND open AND seq > ? ORDER BY seq LIMIT ?")
                .params(restaurant, afterSeq, limit)
                .query(ROW)
                .list();
    }

    List<Stored> lockAllOpen(String restaurant) {
        return db.sql("SELECT * FROM kitchen.orders WHERE restaurant = ? AND on_board AND open ORDER BY seq FOR UPDATE")
                .param(restaurant)
                .query(ROW)
                .list();
    }

    /** The orders of this day, those still open, and those of the day before that changed lately. Newest first. */
    List<Stored> current(String restaurant, LocalDate today, Instant lately, long beforeSeq, int limit) {
        return db.sql("""
                        SELECT * FROM kitchen.orders
                        WHERE restaurant = :restaurant AND seq < :before
                            AND (on_board OR business_day >= :today OR (business_day = :today - 1 AND changed_at > :lately))
                        ORDER BY seq DESC LIMIT :limit
                        """)
                .params(Map.of(
                        "restaurant",
                        restaurant,
                        "today",
                        today,
                        "lately",
                        SqlTimes.sql(lately),
                        "before",
                        beforeSeq,
                        "limit",
                        limit))
                .query(ROW)
                .list();
    }

    List<Stored> lockOnBoardBefore(String restaurant, LocalDate day, int limit) {
        return db.sql(
                        "SELECT * FROM kitchen.orders WHERE restaurant = ? AND on_board AND business_day < ? ORDER BY seq LIMIT ? FOR UPDATE")
                .params(restaurant, day, limit)
                .query(ROW)
                .list();
    }

    private static byte[] json(Order order, boolean checkSize) {
        byte[] json = Json.MAPPER.writeValueAsBytes(order);
        if (checkSize && json.length > OrderLimits.MAX_BYTES) {
            throw HttpRefusal.tooLarge("The order would be larger than the limit of " + OrderLimits.MAX_BYTES
                    + " bytes. Split it in two.");
        }
        return json;
    }
}
