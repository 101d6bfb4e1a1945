package orderup.kitchen.imports;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.uuid.Generators;
import com.fasterxml.uuid.NoArgGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import orderup.contracts.Envelope;
import orderup.contracts.EventCodec;
import orderup.contracts.ImportEvent;
import orderup.contracts.ImportEvent.ImportWithdrawn;
import orderup.contracts.ImportEvent.OrderImported;
import orderup.contracts.ImportEvent.RefundImported;
import orderup.contracts.Restaurant;
import orderup.contracts.format.Format;
import orderup.contracts.format.Formats;
import orderup.contracts.format.Json;
import orderup.kitchen.imports.orderfile.KnownDish;
import orderup.kitchen.imports.orderfile.OrderFile;
import orderup.kitchen.imports.orderfile.OrderFileSummary;
import orderup.kitchen.imports.orderfile.ParsedSale;
import orderup.kitchen.imports.orderfile.ReadOptions;
import orderup.kitchen.menu.Menu;
import orderup.kitchen.outbox.ImportOutbox;
import orderup.runtime.db.LongTransactions;
import orderup.runtime.db.SqlTimes;
import orderup.web.ResultPage;
import orderup.web.problems.HttpRefusal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.node.ObjectNode;

/** The imports. Each is stored whole in one transaction, so a file that is refused or cut short leaves nothing. */
@Repository
class Imports {
    private static final RowMapper<StoredImport> ROW = (row, n) -> {
        var fields = (ObjectNode) Json.MAPPER.readTree(row.getString("body"));
        if (row.getObject("withdrawn_at") != null) {
            fields.put("withdrawnAt", SqlTimes.instant(row, "withdrawn_at").toString());
        }
        return Json.MAPPER.treeToValue(fields, StoredImport.class);
    };

    private final LongTransactions longWork;
    private final NoArgGenerator ids = Generators.timeBasedEpochGenerator();
    private final JdbcClient db;
    private final ImportOutbox parcels;
    private final Menu menu;
    private final Formats formats;
    private final Format wireFormat;
    private final Clock clock;

    Imports(
            LongTransactions longWork,
            JdbcClient db,
            ImportOutbox parcels,
            Menu menu,
            Formats formats,
            Format wireFormat,
            Clock clock) {
        this.longWork = longWork;
        this.db = db;
        this.parcels = parcels;
        this.menu = menu;
        this.formats = formats;
        this.wireFormat = wireFormat;
        this.clock = clock;
    }

    /** @param id null for a dry run */
    record Outcome(@Nullable String id, @JsonUnwrapped OrderFileSummary file) {}

    Outcome tryOut(Restaurant restaurant, Path file, ReadOptions options, IntConsumer percent) throws IOException {
        longWork.allow(); // An idempotency key puts even this in a transaction.
        return new Outcome(null, read(restaurant, file, options, percent, entry -> {}));
    }

    @Transactional(rollbackFor = IOException.class)
    Outcome store(
            Restaurant restaurant,
            Path file,
            ReadOptions options,
            IntConsumer percent,
            @Nullable String name,
            String by)
            throws IOException {
        longWork.allow();
        String id = ids.generate().toString();
        Instant at = clock.instant();
        ImportOutbox.ParcelWriter packer = parcels.writer(id);
        OrderFileSummary read = read(
                restaurant,
                file,
                options,
                percent,
                entry -> packer.add(seal(
                        entry.refund()
                                ? new RefundImported(restaurant.id(), id, entry.sale())
                                : new OrderImported(restaurant.id(), id, entry.sale()),
                        entry.sale().id(),
                        at,
                        "The order that starts in row " + entry.row())));
        packer.flush();
        var made = new StoredImport(
                id,
                name,
                at,
                by,
                read.rows(),
                read.orders(),
                read.refunds(),
                read.items(),
                read.revenue(),
                read.from(),
                read.to(),
                null);
        db.sql("INSERT INTO kitchen.imports (id, restaurant, body) VALUES (?, ?, ?)")
                .params(id, restaurant.id(), Json.MAPPER.writeValueAsString(made))
                .update();
        return new Outcome(id, read);
    }

    /** Doing it twice changes nothing. */
    @Transactional
    StoredImport withdraw(String restaurant, String id) {
        longWork.allow();
        Instant at = clock.instant();
        int changed = db.sql(
                        "UPDATE kitchen.imports SET withdrawn_at = ? WHERE id = ? AND restaurant = ? AND withdrawn_at IS NULL")
                .params(SqlTimes.sql(at), id, restaurant)
                .update();
        if (changed == 1) {
            parcels.drop(id);
            ImportOutbox.ParcelWriter packer = parcels.writer(id);
            packer.add(seal(new ImportWithdrawn(restaurant, id, at), id, at, "The withdrawal"));
            packer.flush();
        }
        return get(restaurant, id);
    }

    StoredImport get(String restaurant, String id) {
        return db.sql("SELECT * FROM kitchen.imports WHERE id = ? AND restaurant = ?")
                .params(id, restaurant)
                .query(ROW)
                .optional()
                .orElseThrow(() -> HttpRefusal.notFound("There is no import '" + id + "' for '" + restaurant + "'."));
    }

    /** Newest first. */
    ResultPage<StoredImport> page(String restaurant, @Nullable String cursor, int limit) {
        return ResultPage.of(
                limit,
                most -> db.sql("SELECT * FROM kitchen.imports WHERE restaurant = ? AND id < ? ORDER BY id DESC LIMIT ?")
                        .params(restaurant, cursor == null ? "~" : cursor, most)
                        .query(ROW)
                        .list(),
                StoredImport::id);
    }

    private OrderFileSummary read(
            Restaurant restaurant, Path file, ReadOptions options, IntConsumer percent, Consumer<ParsedSale> each)
            throws IOException {
        List<KnownDish> dishes = menu.items(restaurant.id()).stream()
                .map(item -> new KnownDish(item.id(), item.name(), item.price()))
                .toList();
        return OrderFile.read(file, formats, restaurant, dishes, options, each, percent);
    }

    private Envelope seal(ImportEvent event, String subject, Instant at, String what) {
        try {
            byte[] body = wireFormat.encode((Record) event);
            if (body.length > EventCodec.MAX_BODY) {
                throw HttpRefusal.tooLarge(
                        what + " is larger than the limit of " + EventCodec.MAX_BODY + " bytes for one Kafka record.");
            }
            return Envelope.of(
                    event.importId() + "-" + subject,
                    event.restaurant(),
                    event.getClass().getSimpleName(),
                    subject,
                    at,
                    wireFormat.contentType(),
                    body);
        } catch (IOException e) {
            throw new HttpRefusal(
                    422,
                    null,
                    what + " cannot be carried in the wire format " + wireFormat.name() + ": " + e.getMessage());
        }
    }
}
