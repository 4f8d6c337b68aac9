void f() {
    a = switch (b) { default: yield (1); };
    a = switch (b) { default: yield ++c; };
    yield = yield + 1;
    yield++;
}
