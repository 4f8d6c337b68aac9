void f() {
    switch (a) { case 1, -2, B, C.D: default: }
    switch (a) { case E _, F _: case null, default: }
}
