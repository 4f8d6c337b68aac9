// release: 11
record Item(String name) {}
