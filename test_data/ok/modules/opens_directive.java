module a {
    opens b.c;
    opens d to e, f.g;
}
