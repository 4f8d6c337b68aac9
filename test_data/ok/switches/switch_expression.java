void f() {
    a = switch (b) { default -> 1; } + 2;
    c(switch (d) { default: yield 1; });
}
