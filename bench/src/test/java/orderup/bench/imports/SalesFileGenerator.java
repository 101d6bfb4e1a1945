package orderup.bench.imports;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;

/** Writes a CSV file with a year of random sales. The same number of rows always gives the same file. */
final class SalesFileGenerator {
    private static final List<String> MODIFIERS =
            List.of("", "", "no onion", "\"extra cheese, no pickle\"", "well done");

    private SalesFileGenerator() {}

    /**
     * Writes orders of one to four lines, spread over 2025. Returns text that the summary report on them must contain.
     */
    static String write(Path file, int rows) throws IOException {
        var random = new Random(1);
        long orders = 0;
        long items = 0;
        long cents = 0;
        try (var out = new PrintWriter(Files.newBufferedWriter(file))) {
            out.println("Receipt,Date,Item,Qty,Price,Modifiers");
            for (int row = 0; row < rows; orders++) {
                LocalDateTime at = LocalDateTime.of(2025, 1, 1, 10, 0)
                        .plusDays(365L * row / rows)
                        .plusSeconds(random.nextInt(43_200));
                for (int line = random.nextInt(4); line >= 0 && row < rows; line--, row++) {
                    int dish = random.nextInt(120);
                    int quantity = 1 + random.nextInt(3);
                    out.println(orders + "," + at + ",Dish " + dish + "," + quantity + ",$" + (2 + dish % 15) + ".50,"
                            + MODIFIERS.get(random.nextInt(MODIFIERS.size())));
                    items += quantity;
                    cents += quantity * (250L + dish % 15 * 100L);
                }
            }
        }
        return "\"servedOrders\":" + orders + ",\"items\":" + items + ",\"revenue\":\"" + cents / 100
                + (cents % 100 == 0 ? ".00" : ".50");
    }
}
