module a {
    provides b.C with d.E;
    provides b.F with d.G, d.H;
}
