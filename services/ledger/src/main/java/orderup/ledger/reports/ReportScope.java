package orderup.ledger.reports;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;
import orderup.contracts.Currencies;
import orderup.contracts.Restaurant;
import orderup.ledger.history.DayRange;
import orderup.messaging.restaurants.RestaurantDirectory;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The restaurant and the business days that a report is about. */
record ReportScope(Restaurant restaurant, DayRange days) {
    /** The condition that {@link #query} fills in. */
    static final String WHERE = "restaurant = :restaurant AND business_day BETWEEN :from AND :to";

    static ReportScope of(
            RestaurantDirectory directory, String restaurant, @Nullable LocalDate from, @Nullable LocalDate to) {
        DayRange days = DayRange.of(from, to);
        return new ReportScope(directory.require(restaurant), days);
    }

    /** Prepares a query in which {@code {scope}} is replaced by {@link #WHERE}. */
    JdbcClient.StatementSpec query(JdbcClient db, String sql) {
        return db.sql(sql.replace("{scope}", WHERE))
                .params(Map.of("restaurant", restaurant.id(), "from", days.from(), "to", days.to()));
    }

    BigDecimal money(BigDecimal amount) {
        return Currencies.round(amount, restaurant.currency());
    }
}
