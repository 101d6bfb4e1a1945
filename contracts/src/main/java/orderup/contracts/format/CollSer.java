package orderup.contracts.format;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces {@code java.util.CollSer}, the serialized form of {@code List.of}, and must have the same simple name. The
 * real class also builds sets and maps, and hostile input can make the hashing of their members take almost for ever.
 */
final class CollSer implements Serializable {
    private static final long serialVersionUID = 6309168927139932177L;

    private static final int LIST = 1;
    private static final int LIST_FROM_A_STREAM = 4;

    private int tag;
    private transient @Nullable List<Object> elements;

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        if ((tag & 0xFF) != LIST && (tag & 0xFF) != LIST_FROM_A_STREAM) {
            throw new InvalidObjectException("it holds a set or a map");
        }
        elements = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            elements.add(in.readObject());
        }
    }

    private @Nullable Object readResolve() {
        return elements;
    }
}
