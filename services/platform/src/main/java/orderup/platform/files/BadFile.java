package orderup.platform.files;

import orderup.platform.web.Refusal;

/** Refusals of a whole file. */
public final class BadFile {
    private static final int LONGEST_QUOTE = 60;

    private BadFile() {}

    public static Refusal because(String sentence) {
        return new Refusal(400, null, sentence);
    }

    /** Part of a file, short enough for a message. */
    public static String quote(String text) {
        boolean cut = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        return "'" + (cut ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "…" : text) + "'";
    }
}
