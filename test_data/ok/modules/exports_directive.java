module a {
    exports b.c;
    exports to to d, e.f;
}
