package orderup.contracts.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.ctc.wstx.stax.WstxInputFactory;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** XML 1.0: an element for each field that is not null, and an {@code item} element for each member of a list. */
public final class XmlFormat extends BuiltInFormat {
    private static final String HEAD = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<records>\n";
    private static final String TAIL = "</records>\n";

    /** The factory is named here, so that the choice of parser does not depend on what else is on the class path. */
    private final XMLInputFactory parsers = new WstxInputFactory();

    public XmlFormat() {
        super("xml", "application/xml");
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    @Override
    byte[] toBytes(Record value) {
        var xml = new StringBuilder();
        append(xml, value.getClass().getSimpleName(), new Kind.Nested(value.getClass()), value);
        return xml.append('\n').toString().getBytes(UTF_8);
    }

    @Override
    public <T extends Record> void write(Iterator<T> records, Class<T> type, OutputStream out) throws IOException {
        RecordFile.write(records, out, HEAD.getBytes(UTF_8), (value, first) -> encode(value), TAIL.getBytes(UTF_8));
    }

    private static void append(StringBuilder xml, String name, Kind kind, Object value) {
        xml.append('<').append(name).append('>');
        if (kind instanceof Kind.Nested nested) {
            for (Shape.Field field : nested.shape().fields()) {
                Object fieldValue = field.valueIn((Record) value);
                if (fieldValue != null) {
                    append(xml, field.name(), field.kind(), fieldValue);
                }
            }
        } else if (kind instanceof Kind.Many listKind) {
            for (Object element : (List<?>) value) {
                append(xml, "item", listKind.element(), element);
            }
        } else {
            XmlText.append(xml, ((Kind.Leaf) kind).print(value));
        }
        xml.append("</").append(name).append('>');
    }

    @Override
    Object fromBytes(byte[] bytes, Class<? extends Record> type) throws IOException {
        XMLStreamReader in = atRoot(new ByteArrayInputStream(bytes));
        try {
            Record value = readRecord(in, Shape.of(type), RecordLimits.deeper(0));
            finish(in);
            return value;
        } catch (XMLStreamException e) {
            throw new IOException(ErrorMessages.of(e), e);
        }
    }

    @Override
    public <T extends Record> void read(InputStream in, Class<T> type, Consumer<T> each) throws IOException {
        RecordFile.read(in, type, each, source -> {
            XMLStreamReader xml = atRoot(source);
            return () -> {
                try {
                    if (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
                        return readRecord(xml, Shape.of(type), RecordLimits.deeper(0));
                    }
                    finish(xml);
                    return null;
                } catch (XMLStreamException e) {
                    throw new IOException(ErrorMessages.of(e), e);
                }
            };
        });
    }

    private XMLStreamReader atRoot(InputStream source) throws IOException {
        try {
            XMLStreamReader in = parsers.createXMLStreamReader(source);
            while (in.next() != XMLStreamConstants.START_ELEMENT) {
                if (in.getEventType() == XMLStreamConstants.DTD) {
                    throw new IOException("it has a DOCTYPE, and those are never read");
                }
            }
            return in;
        } catch (XMLStreamException e) {
            throw new IOException(ErrorMessages.of(e), e);
        }
    }

    /** Reads to the end, so that the parser reports anything that follows the root element. */
    private static void finish(XMLStreamReader in) throws XMLStreamException {
        while (in.hasNext()) {
            in.next();
        }
        in.close();
    }

    private static Record readRecord(XMLStreamReader in, Shape shape, int depth)
            throws IOException, XMLStreamException {
        @Nullable Object[] values = new Object[shape.fields().size()];
        while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
            int index = shape.indexOf(in.getLocalName());
            if (index < 0) {
                skip(in, depth);
                continue;
            }
            Shape.Field field = shape.fields().get(index);
            if (values[index] != null) {
                throw new IOException("'" + field.name() + "' is there twice");
            }
            try {
                values[index] = readValue(in, field.kind(), depth);
            } catch (IOException e) {
                throw field.kind() instanceof Kind.Leaf ? field.withFieldName(e) : e;
            }
        }
        return shape.create(values);
    }

    private static Object readValue(XMLStreamReader in, Kind kind, int depth) throws IOException, XMLStreamException {
        if (kind instanceof Kind.Nested nested) {
            return readRecord(in, nested.shape(), RecordLimits.deeper(depth));
        }
        if (kind instanceof Kind.Many listKind) {
            List<Object> list = new ArrayList<>();
            while (in.nextTag() == XMLStreamConstants.START_ELEMENT) {
                list.add(readValue(in, listKind.element(), RecordLimits.deeper(depth)));
            }
            return List.copyOf(list);
        }
        return ((Kind.Leaf) kind).parse(XmlText.unescape(in.getElementText()));
    }

    private static void skip(XMLStreamReader in, int depth) throws IOException, XMLStreamException {
        while (in.next() != XMLStreamConstants.END_ELEMENT) {
            if (in.isStartElement()) {
                skip(in, RecordLimits.deeper(depth));
            }
        }
    }
}
