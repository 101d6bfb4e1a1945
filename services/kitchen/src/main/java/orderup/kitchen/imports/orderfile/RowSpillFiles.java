package orderup.kitchen.imports.orderfile;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import orderup.kitchen.imports.orderfile.DateResolver.When;
import orderup.spreadsheets.BadFileException;
import org.springframework.util.FileSystemUtils;

/**
 * Deals rows into temporary files that each fit in memory, with all of an order's rows in one of them. They may lie
 * far apart in the file, which may be larger than the heap.
 */
final class RowSpillFiles implements AutoCloseable {
    private static final long PILE = 8 << 20;
    private static final long MOST_WEIGHT = 3L << 30;
    private static final int END = -1;

    private final Path folder = Files.createTempDirectory("orderup-import");
    private final List<DataOutputStream> files = new ArrayList<>();
    private final int[] counts;
    private final int pilesPerDay;

    record Line(RowCells cells, When when) {}

    /** @param weights the {@linkplain Cells#weight weight} of each day's rows */
    RowSpillFiles(Collection<Long> weights) throws IOException {
        long all = weights.stream().mapToLong(weight -> weight).sum();
        if (all > MOST_WEIGHT) {
            close();
            throw BadFileException.pastLimit("The file holds too much text for one import. Split it.");
        }
        counts = new int[(int) (all / PILE) + 1];
        pilesPerDay = (int) (weights.stream().mapToLong(weight -> weight).max().orElse(0) / PILE) + 1;
        for (int pile = 0; pile < counts.length; pile++) {
            files.add(new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(folder.resolve("" + pile)))));
        }
    }

    /** A day stays together where it fits, so that the ledger finishes one day before it starts the next. */
    void add(RowCells cells, When when) {
        long day = when.businessDay().toEpochDay();
        int pile = Math.floorMod(
                ((day * 0x9E3779B97F4A7C15L) >> 32)
                        + Math.floorMod(SaleAssembler.number(cells).hashCode(), pilesPerDay),
                counts.length);
        counts[pile]++;
        try {
            DataOutputStream out = files.get(pile);
            out.writeInt(cells.row());
            out.writeLong(day);
            out.writeLong(when.at() == null ? Long.MIN_VALUE : when.at().toEpochMilli());
            for (int field = 0; field < OrderField.ALL.size(); field++) {
                String cell = cells.get(OrderField.ALL.get(field));
                if (!cell.isEmpty()) {
                    out.writeByte(field);
                    out.writeUTF(cell);
                }
            }
            out.writeByte(END);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    int count() {
        return counts.length;
    }

    /** Hands over a pile's rows, in the file's order. */
    void read(int pile, Consumer<Line> each) throws IOException {
        files.get(pile).close();
        try (var in = new DataInputStream(new BufferedInputStream(Files.newInputStream(folder.resolve("" + pile))))) {
            for (int left = counts[pile]; left > 0; left--) {
                var cells = new RowCells(in.readInt());
                LocalDate day = LocalDate.ofEpochDay(in.readLong());
                long at = in.readLong();
                for (int field = in.readByte(); field != END; field = in.readByte()) {
                    cells.set(OrderField.ALL.get(field), in.readUTF());
                }
                each.accept(new Line(cells, new When(day, at == Long.MIN_VALUE ? null : Instant.ofEpochMilli(at))));
            }
        }
    }

    @Override
    public void close() throws IOException {
        try {
            for (DataOutputStream file : files) {
                file.close();
            }
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }
}
