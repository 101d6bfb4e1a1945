package orderup.spreadsheets;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;

/** Finds the encoding of a text file. */
final class EncodingDetector {
    private static final int CHUNK_BYTES = 1 << 16;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    /** The detector reports standard encodings, but Windows writes these supersets of them. */
    private static final Map<String, String> SUPERSETS = Map.of(
            "SHIFT_JIS",
            "windows-31j",
            "EUC-KR",
            "x-windows-949",
            "ISO-8859-7",
            "windows-1253",
            "ISO-8859-8",
            "windows-1255");

    private EncodingDetector() {}

    static Charset named(String name) {
        try {
            return Charset.forName(name.strip());
        } catch (IllegalArgumentException e) {
            throw BadFileException.badOption("encoding", "must be one such as UTF-8 or windows-1250");
        }
    }

    /** @param head the file's first bytes */
    static Charset of(Path file, byte[] head) throws IOException {
        int byteOrderMark = head.length < 2 ? 0 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
        if (byteOrderMark == 0xFFFE && head.length > 3 && head[2] == 0 && head[3] == 0) {
            return Charset.forName("UTF-32LE");
        }
        if (byteOrderMark == 0xFFFE || count(head, 1, 2, 0, 0) > head.length / 3) {
            return StandardCharsets.UTF_16LE;
        }
        if (byteOrderMark == 0xFEFF || count(head, 0, 2, 0, 0) > head.length / 3) {
            return StandardCharsets.UTF_16BE;
        }
        if (count(head, 0, 1, 1, 8) + count(head, 0, 1, 14, 25) > head.length / 50) {
            throw BadFileException.because("This is not a table. Give a CSV, TSV or .xlsx file.");
        }
        return utf8OrCodePage(file);
    }

    private static long count(byte[] bytes, int start, int step, int min, int max) {
        return IntStream.iterate(start, i -> i < bytes.length, i -> i + step)
                .filter(i -> bytes[i] >= min && bytes[i] <= max)
                .count();
    }

    /** Reads the whole file, because its only accented letter may be in the last row. */
    private static Charset utf8OrCodePage(Path file) throws IOException {
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK_BYTES);
        CharBuffer chars = CharBuffer.allocate(CHUNK_BYTES);
        try (FileChannel in = FileChannel.open(file)) {
            for (boolean end = false; !end; bytes.compact()) {
                end = in.read(bytes) < 0;
                CoderResult result = utf8.decode(bytes.flip(), chars.clear(), end);
                if (result.isError()) {
                    return codePage(nonAsciiWords(file));
                }
            }
        }
        return UTF_8;
    }

    /** Collects the words that are not ASCII. The many digits in the rest of the file would mislead the detector. */
    private static List<byte[]> nonAsciiWords(Path file) throws IOException {
        List<byte[]> words = new ArrayList<>();
        var word = new ByteArrayOutputStream();
        boolean nonAscii = false;
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES);
                    chunk.length > 0 && words.size() < 2_000;
                    chunk = in.readNBytes(CHUNK_BYTES)) {
                for (byte next : chunk) {
                    if ((next >= 0 && next < 'A' - 1) || word.size() > 200) {
                        if (nonAscii) {
                            words.add(word.toByteArray());
                        }
                        word.reset();
                        nonAscii = false;
                    } else {
                        word.write(next);
                        nonAscii |= next < 0;
                    }
                }
            }
        }
        if (nonAscii) {
            words.add(word.toByteArray());
        }
        return words;
    }

    private static Charset codePage(List<byte[]> words) {
        if (words.stream().filter(EncodingDetector::isUtf8).count() * 2 >= words.size()) {
            // It is UTF-8 with a few invalid bytes. DelimitedRows will report the row that has them.
            return UTF_8;
        }
        // In a Latin alphabet, three non-ASCII letters in a row are very rare. In other alphabets they are common.
        if (words.stream().filter(EncodingDetector::hasNonAsciiRun).count() * 5 < words.size()) {
            return WESTERN;
        }
        var detector = new UniversalDetector();
        for (byte[] word : words) {
            detector.handleData(word);
            detector.handleData(new byte[] {' '});
        }
        detector.dataEnd();
        String name = detector.getDetectedCharset();
        if (name == null || name.equalsIgnoreCase(WESTERN.name()) || !Charset.isSupported(name)) {
            throw BadFileException.because(
                    "The file is in a code page that cannot be told from its text. Save it as UTF-8,"
                            + " or name it, as in --encoding windows-1251.");
        }
        return Charset.forName(SUPERSETS.getOrDefault(name, name));
    }

    private static boolean hasNonAsciiRun(byte[] word) {
        return IntStream.range(2, word.length).anyMatch(i -> word[i] < 0 && word[i - 1] < 0 && word[i - 2] < 0);
    }

    private static boolean isUtf8(byte[] word) {
        try {
            return UTF_8.newDecoder().decode(ByteBuffer.wrap(word)).hasRemaining();
        } catch (CharacterCodingException e) {
            return false;
        }
    }
}
