package orderup.contracts.format;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Iterator;
import tools.jackson.dataformat.cbor.CBORFactory;
import tools.jackson.dataformat.cbor.CBORMapper;
import tools.jackson.dataformat.cbor.CBORReadFeature;
import tools.jackson.dataformat.cbor.CBORWriteFeature;

/** CBOR, with the same names and structure as JSON. */
public final class CborFormat extends JacksonFormat {
    private static final byte[] OPEN_ARRAY = {(byte) 0x9F};
    private static final byte[] BREAK = {(byte) 0xFF};

    private static final CBORMapper MAPPER = strictMapper(CBORMapper.builder(CBORFactory.builder()
            .streamReadConstraints(CONSTRAINTS)
            .enable(CBORWriteFeature.ENCODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
            .enable(CBORReadFeature.DECODE_USING_STANDARD_NEGATIVE_BIGINT_ENCODING)
            .build()));

    public CborFormat() {
        super("cbor", "application/cbor", MAPPER);
    }

    @Override
    public <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        RecordFile.write(records, out, OPEN_ARRAY, (value, first) -> encode(value), BREAK);
    }
}
