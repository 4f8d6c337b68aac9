import a.B;
import a.*;
import static a.B.c;
import static a.B.*;
import module a.b;
import module.A;
