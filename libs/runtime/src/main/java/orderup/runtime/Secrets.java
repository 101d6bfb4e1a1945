package orderup.runtime;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Random secrets that are safe in a URL, a header and a shell. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** A secret of this many random bytes, in hexadecimal. */
    public static String random(int bytes) {
        byte[] secret = new byte[bytes];
        RANDOM.nextBytes(secret);
        return HexFormat.of().formatHex(secret);
    }
}
