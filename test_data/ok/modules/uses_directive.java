module a {
    uses b.C;
}
